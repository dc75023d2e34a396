package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.Audit;
import dev.spindle.audit.application.Application;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.Jdk;
import dev.spindle.audit.archive.Limit;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.path.Root;
import dev.spindle.audit.report.Finding;
import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Audits published fat jars, wars and distributions, and has a JVM show each finding. */
class ApplicationSurvey {
  private static final Project CHECKOUT = new Project(Manual.CHECKOUT);
  private static final Pattern ABSENT =
      Pattern.compile("(?:needs|mentions|supertype) ([\\w.$]+),? (?:which )?is missing");
  private static final Pattern RENAMED = Pattern.compile("will not be found for ([\\w.$]+)");

  private record Row(String coordinates, int errors, int warnings) {}

  private Project project;
  private Maven maven;

  @BeforeEach
  void open(@TempDir Path folder) {
    project = new Project(folder);
    maven = Maven.withPackagedJars(Toolchain.OLDEST, folder);
  }

  static List<Row> rows() {
    return CHECKOUT
        .read("examples/integration-tests/src/test/resources/applications.txt")
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> line.split(" ", -1))
        .map(words -> new Row(words[0], Integer.parseInt(words[1]), Integer.parseInt(words[2])))
        .toList();
  }

  @Test
  void theManualHasTheTotals() {
    assertThat(CHECKOUT.read("docs/real-code.md"))
        .contains(
            "| %d | %d | %d | %d |"
                .formatted(
                    rows().size(),
                    rows().stream().filter(row -> row.errors() > 0).count(),
                    rows().stream().mapToInt(Row::errors).sum(),
                    rows().stream().mapToInt(Row::warnings).sum()));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aJvmShowsEachFinding(Row row) throws IOException {
    maven
        .run(
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=in -Dartifact="
                + row.coordinates())
        .assertSucceeded();
    Path file;
    try (Stream<Path> files = Files.list(project.path("in"))) {
      file = files.findFirst().orElseThrow();
    }

    assertThat(Toolchain.OLDEST.audit(project, "check", file.toString()).output())
        .containsPattern(
            row.errors() + row.warnings() == 0
                ? "(?m)^No findings in \\d+ "
                : "(?m)^%d errors? and %d warnings? in [^;]*providers?\\.$"
                    .formatted(row.errors(), row.warnings()));
    if (row.errors() + row.warnings() > 0) {
      try (Audit audit = AuditSurvey.open(List.of(file), false)) {
        Application application = audit.launch().application();
        Map<Jar, Path> copies = unpack(application.jars());
        for (Finding finding : audit.check().findings()) {
          show(
              finding,
              copies,
              application.release() > Jdk.RELEASE ? Toolchain.NEWEST : Toolchain.OLDEST);
        }
      }
    }
  }

  private Map<Jar, Path> unpack(List<Jar> jars) throws IOException {
    Map<Jar, Path> copies = new LinkedHashMap<>();
    for (Jar jar : jars) {
      Root root = jar.root();
      Path copy = project.path("jar" + copies.size());
      if (root.archive().isFolder() || !root.entryOf("").isEmpty()) {
        for (String entry :
            root.entries()
                .filter(name -> name.endsWith(".class") || name.contains("META-INF/services/"))
                .toList()) {
          project.write(
              copy.getFileName() + "/" + root.resourceOf(entry),
              root.archive().read(entry, Limit.CLASS_FILE));
        }
      } else {
        root.archive().asFile(source -> Files.copy(source, copy));
      }
      copies.put(jar, copy);
    }
    return copies;
  }

  private void show(Finding finding, Map<Jar, Path> copies, Toolchain jdk) {
    List<Path> path = new ArrayList<>(copies.values());
    path.add(Project.locationOf(Witness.class.getName()));
    Function<List<String>, String> witness =
        arguments ->
            jdk.run(
                    project,
                    "java",
                    Stream.concat(
                            Stream.of("-cp", Project.join(path), Witness.class.getName()),
                            arguments.stream())
                        .toArray(String[]::new))
                .assertSucceeded()
                .output();
    Matcher renamed = RENAMED.matcher(finding.message());
    if (renamed.find()) {
      assertThat(witness.apply(List.of(renamed.group(1))))
          .as(finding.message())
          .doesNotContain(Names.simpleNameOf(finding.provider()));
    } else if (finding.message().contains("will throw")) {
      project.write("entry", finding.provider() + "\n");
      Matcher absent = ABSENT.matcher(finding.message());
      String output = witness.apply(List.of(finding.service(), "entry"));
      assertThat(output)
          .as(finding.message())
          .contains(
              "threw ",
              absent.find()
                  ? absent.group(1)
                  : finding.provider().replace('$', '.').replaceFirst(".*\\.", ""));
      assertThat(output.contains("UnsupportedClassVersionError"))
          .as(output)
          .isEqualTo(finding.message().contains("compiled for"));
    } else if (finding.rule().name().equals("ProviderTie")) {
      assertThat(
              witness
                  .apply(List.of(finding.service()))
                  .lines()
                  .filter(line -> line.startsWith("found ")))
          .hasSizeGreaterThan(1);
    } else if (!finding.message().contains("system class loader")) {
      assertThat(witness.apply(List.of(finding.service())).lines())
          .as(finding.message())
          .doesNotContain("found " + finding.provider());
    }
  }

  @Test
  void quarkusFromMaven() {
    project
        .write(
            "pom.xml",
            Pom.foreign("user")
                .dependsOn("io.quarkus:quarkus-arc:3.33.2")
                .top(
                    "<dependencyManagement><dependencies><dependency><groupId>io.quarkus</groupId><artifactId>quarkus-bom</artifactId><version>3.33.2</version><type>pom</type><scope>import</scope></dependency></dependencies></dependencyManagement>")
                .property("quarkus.analytics.disabled", "true")
                .packager(
                    "<groupId>io.quarkus</groupId><artifactId>quarkus-maven-plugin</artifactId><version>3.33.2</version>",
                    "build",
                    "")
                .spindle("<skipChecks>true</skipChecks>")
                .text())
        .write("src/main/java/p/Codec.java", "package p; public interface Codec {}");
    maven.run("verify").assertSucceeded().assertSays("quarkus-run.jar: No findings in ");

    project.write("src/main/resources/META-INF/services/p.Codec", "p.Gone\n");
    maven.run("verify").assertFailed().assertSays("quarkus-run.jar: 1 error");
    Toolchain.OLDEST
        .audit(project, "check", "target/quarkus-app/quarkus-run.jar")
        .assertFailed()
        .assertSays("app/user-1.jar!/META-INF/services/p.Codec:1: error");
  }
}
