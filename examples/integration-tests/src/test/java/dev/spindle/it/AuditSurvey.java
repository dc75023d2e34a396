package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.MustBeClosed;
import dev.spindle.audit.Audit;
import dev.spindle.audit.Settings;
import dev.spindle.audit.application.Progress;
import dev.spindle.audit.application.Role;
import dev.spindle.audit.application.Told;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.path.PathList;
import dev.spindle.audit.report.Finding;
import dev.spindle.audit.report.Report;
import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Audits the class paths of published libraries. docs/real-code.md has them, and what it expects.
 */
class AuditSurvey {
  private static final String PAGE = new Project(Manual.CHECKOUT).read("docs/real-code.md");
  private static final Pattern APPLICATION =
      Pattern.compile("(?m)^\\| (`[\\w.-]+:[^|]+) \\| (\\d+) \\|$");
  private static final Pattern VERDICT =
      Pattern.compile("(?m)^\\| `(\\w+)` \\| (\\d+) \\| (\\d+) \\|");
  private static final Pattern VERSION = Pattern.compile("-\\d+\\..*");

  /** Each class path, with the number of jars that the page states. */
  private static final Map<List<Path>, Integer> PATHS = new LinkedHashMap<>();

  @BeforeAll
  static void resolve(@TempDir Path folder) {
    Maven maven = Maven.withPackagedJars(Toolchain.OLDEST, folder);
    for (MatchResult row : APPLICATION.matcher(PAGE).results().toList()) {
      PATHS.put(
          maven.resolve(row.group(1).replace("`", "").split(", ")), Integer.valueOf(row.group(2)));
    }
    assertThat(PATHS).hasSizeGreaterThanOrEqualTo(5);
  }

  @MustBeClosed
  static Audit open(List<Path> paths, boolean modulePath) {
    return new Audit(
        new Settings(
            PathList.of(paths),
            PathList.NONE,
            modulePath,
            OptionalInt.empty(),
            Role.UNDECLARED,
            List.of(),
            Told.NOTHING),
        new Progress());
  }

  private static Report check(List<Path> paths, boolean modulePath) {
    try (Audit audit = open(paths, modulePath)) {
      Report report = audit.check();
      assertThat(report.coverage().gaps()).isEmpty();
      return report;
    }
  }

  private static List<Path> withFirst(Path jar, List<Path> path) {
    return Stream.concat(Stream.of(jar), path.stream()).toList();
  }

  @Test
  void theManualHasTheTotalOfEachRule() {
    Map<String, Set<List<String>>> found = new TreeMap<>();
    Consumer<Finding> note =
        finding ->
            found
                .computeIfAbsent(
                    jarOf(finding) + " " + finding.rule().name(), unused -> new HashSet<>())
                .add(List.of(finding.service(), finding.provider()));
    Set<Path> jars = new HashSet<>();
    PATHS.forEach(
        (path, count) -> {
          Report whole = check(path, false);
          assertThat(whole.coverage().jars()).as("jars of %s", path.get(0)).isEqualTo(count);
          whole.findings().forEach(note);
          if (count > path.size()) {
            return;
          }
          // With a first PATH that is no module, every module is resolved.
          check(withFirst(Path.of("target", "test-classes"), path), true).findings().forEach(note);
          for (Path jar : path) {
            if (jars.add(jar)) {
              check(hasRegistrations(jar) ? withFirst(jar, path) : List.of(jar), false)
                  .findings()
                  .stream()
                  .filter(finding -> finding.place().file().equals(jar))
                  .forEach(note);
            }
          }
        });

    Map<String, List<Integer>> byRule = new TreeMap<>();
    found.forEach(
        (key, faults) ->
            byRule
                .computeIfAbsent(key.split(" ", -1)[1], unused -> new ArrayList<>())
                .add(faults.size()));
    assertThat(
            byRule.entrySet().stream()
                .map(
                    rule ->
                        "%s %d %d"
                            .formatted(
                                rule.getKey(),
                                rule.getValue().size(),
                                rule.getValue().stream().mapToInt(count -> count).sum())))
        .as("%s", found)
        .containsExactlyInAnyOrderElementsOf(
            VERDICT
                .matcher(PAGE)
                .results()
                .map(row -> String.join(" ", row.group(1), row.group(2), row.group(3)))
                .toList());
    assertThat(PAGE).contains(jars.size() + " different jars");
  }

  private static String jarOf(Finding finding) {
    String entry = finding.place().entry();
    String file =
        entry.contains("!/")
            ? entry.substring(0, entry.indexOf("!/"))
            : finding.place().file().toString();
    return VERSION.matcher(Path.of(file).getFileName().toString()).replaceFirst("");
  }

  private static boolean hasRegistrations(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .anyMatch(
              name -> name.contains("META-INF/services/") || name.endsWith("module-info.class"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void theKnownAnswers() {
    List<Path> path =
        PATHS.keySet().stream()
            .filter(jars -> jars.toString().contains("mariadb"))
            .findFirst()
            .orElseThrow();
    Function<String, List<String>> findings =
        name ->
            check(
                    withFirst(
                        path.stream().filter(jar -> jar.endsWith(name)).findFirst().orElseThrow(),
                        path),
                    false)
                .findings()
                .stream()
                .filter(
                    finding ->
                        finding.place().file().endsWith(name)
                            && !finding.rule().isAboutSeveralJars())
                .map(finding -> finding.rule().name() + " " + finding.service())
                .toList();

    assertThat(findings.apply("mariadb-java-client-3.5.11.jar"))
        .hasSize(37 - 33)
        .containsOnly("RegistrationMismatch org.mariadb.jdbc.plugin.Codec");
    assertThat(findings.apply("log4j-core-2.26.1.jar"))
        .containsExactly("ModuleUnusable org.apache.logging.log4j.core.net.MailManagerFactory");
    assertThat(findings.apply("jboss-logmanager-3.1.2.Final.jar")).isEmpty();
  }

  /** Asks the real ServiceLoader for the providers' types, which makes no instance. */
  @Test
  void theProvidersAreServiceLoaders() throws IOException, ClassNotFoundException {
    int compared = 0;
    for (List<Path> path :
        PATHS.keySet().stream().filter(jars -> jars.size() == PATHS.get(jars)).toList()) {
      try (Audit audit = open(path, false);
          URLClassLoader loader = Project.classLoader(path)) {
        Launch launch = audit.launch();
        for (String service : launch.registeredServices()) {
          if (launch.classes().find(service).filter(type -> type.isPublic()).isPresent()
              && !launch.readership().isReadByOwnCode(service)) {
            List<String> predicted =
                launch.search(service).providers().stream()
                    .filter(provider -> provider.registration().isPresent())
                    .map(provider -> provider.name())
                    .toList();
            List<String> real = providersOf(loader.loadClass(service), loader);
            // What fails only as it is made still has a type.
            launch.search(service).failures().stream()
                .filter(
                    at ->
                        at.defect()
                            .orElseThrow()
                            .cause()
                            .matches(".*cannot be made: the (?!JVM).*"))
                .forEach(at -> real.remove(at.provider()));
            assertThat(predicted).as(service).containsExactlyElementsOf(real);
            compared++;
          }
        }
      }
    }
    assertThat(PAGE).contains(compared + " services");
  }

  private static List<String> providersOf(Class<?> service, ClassLoader loader) {
    List<String> names = new ArrayList<>();
    var providers = ServiceLoader.load(service, loader).stream().spliterator();
    for (boolean more = true; more; ) {
      try {
        more =
            providers.tryAdvance(
                provider -> {
                  if (!provider.type().getModule().isNamed()) {
                    names.add(provider.type().getName());
                  }
                });
      } catch (ServiceConfigurationError | LinkageError broken) {
        // The audit leaves such a provider out too.
      }
    }
    return names;
  }
}
