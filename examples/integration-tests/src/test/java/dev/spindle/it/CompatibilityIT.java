package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.DefinitionMatrix;
import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import dev.spindle.testing.ReadmeProject;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same packaged jars, on each JDK and for each release. */
class CompatibilityIT {
  private static final Pattern WRONG_EXAMPLE = Pattern.compile("(?s)## Wrong\n(.*?)\n## Right");
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\n(.*?)```");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "OLDEST, 8",
    "OLDEST, 11",
    "OLDEST, 17",
    "NEWEST, 8",
    "NEWEST, 11",
    "NEWEST, 17",
    "NEWEST, 25"
  })
  void findsFixesAndRuns(Toolchain toolchain, String release) {
    Project project =
        ReadmeProject.in(new Project(folder), "src")
            .source(
                "package hashes; import dev.spindle.*; @ServiceProvider enum More implements HashAlgorithm { MD5 }");
    String[] options = {
      "--release", release, "-Xlint:all,-options", "-cp", Toolchain.ANNOTATIONS.toString()
    };

    toolchain
        .compile(
            project,
            List.of(),
            "-XepPatchChecks:ServiceIdPattern -XepPatchLocation:IN_PLACE",
            options)
        .assertFindings("ServiceIdPattern");
    toolchain.compile(project, List.of(), "", options).assertClean();

    toolchain.run(project, "java", "-cp", "out", "hashes.Main").assertSays("found SHA-256");
  }

  @Test
  void theGeneratorIsLightAndHasItsOwnJavaPoet() {
    Project jar = new Project(folder);
    Toolchain.unpack(Toolchain.GENERATOR.get(1), jar, "jar", name -> true);

    assertThat(Toolchain.GENERATOR.stream().mapToLong(file -> file.toFile().length()).sum())
        .isLessThan(450_000);
    assertThat(jar.snapshot("jar").keySet())
        .contains(
            "dev/spindle/generator/shaded/javapoet/TypeSpec.class",
            "META-INF/licenses/javapoet/NOTICE.txt")
        .allMatch(name -> name.startsWith("dev/spindle/") || name.startsWith("META-INF/"));
    assertThat(jar.read("jar/META-INF/licenses/javapoet/LICENSE.txt")).contains("Apache License");
  }

  @Test
  void everyKindOfLoaderPassesTheNewestLintAndErrorProne() {
    Project project = DefinitionMatrix.declareIn(new Project(folder));

    Toolchain.NEWEST
        .compile(project, List.of(), "", "-Xlint:all", "-cp", Toolchain.ANNOTATIONS.toString())
        .assertClean();
  }

  /** The checks' own tests run on one Error Prone, so this is where a changed API would show. */
  @Test
  void everyCheckReportsTheSameAndFixesTheSameOnEachErrorProne() {
    Set<Map<String, String>> patched = new HashSet<>();
    for (String version : List.of("2.31.0", "2.42.0", "2.53.0")) {
      Toolchain toolchain = version.equals("2.53.0") ? Toolchain.NEWEST : Toolchain.OLDEST;
      Project project = allWrongExamples(folder.resolve(version));
      String flags =
          "-XepPatchLocation:IN_PLACE -XepExcludedPaths:.*/nothing -XepPatchChecks:"
              + String.join(",", SpindleChecks.names());
      List<Path> modules =
          List.of(
              Toolchain.ANNOTATIONS,
              Toolchain.input("h2"),
              Toolchain.input("auto-service-annotations"));

      Build build =
          toolchain
              .compile(
                  project,
                  version.equals("2.31.0")
                      ? List.of(Toolchain.input("error-prone-2.31.0"))
                      : List.of(),
                  flags,
                  "--module-path",
                  Project.join(modules))
              .assertSucceeded();

      assertThat(SpindleChecks.names())
          .filteredOn(name -> !build.findings().contains(name))
          .containsExactlyInAnyOrder(
              "ServiceProviderUnregistered",
              "ModuleTestProvider",
              "ForeignProvider",
              "HelperMissingUses");
      patched.add(project.snapshot("src"));
    }
    assertThat(patched).hasSize(1);
  }

  @Test
  void anErrorProneThatIsTooOldIsNamed() {
    Toolchain.OLDEST
        .compile(
            allWrongExamples(folder),
            List.of(Toolchain.input("error-prone-2.20.0")),
            "",
            "--module-path",
            Project.join(
                List.of(
                    Toolchain.ANNOTATIONS,
                    Toolchain.input("h2"),
                    Toolchain.input("auto-service-annotations"))))
        .assertFailed()
        .assertSays("need Error Prone 2.31.0 or later, and this is 2.20.0")
        .assertNeverSays("NoSuchMethodError", "unhandled exception");
  }

  @Test
  void theAnnotationsAreAllForRelease8() {
    Project classes = new Project(folder);
    Toolchain.unpack(Toolchain.ANNOTATIONS, classes, "jar", name -> name.startsWith("dev/"));
    assertThat(classes.snapshot("jar"))
        .isNotEmpty()
        .allSatisfy(
            (name, bytes) -> assertThat((int) bytes.charAt(7)).as(name).isLessThanOrEqualTo(52));
  }

  @Test
  void aCompactSourceFileGetsFindingsWhereGeneratedCodeWouldHaveToNameIt() {
    String plain =
        "@dev.spindle.ServiceProvider public static class Task implements Runnable { public void run() {} }\nvoid main() { IO.println(ServiceLoader.load(Runnable.class).stream().count() + \" found\"); }\n";
    Project project = new Project(folder).write("src/Main.java", plain);
    String[] options = {"-cp", Toolchain.ANNOTATIONS.toString()};
    Toolchain.NEWEST.compile(project, List.of(), SpindleChecks.only(), options).assertClean();
    Toolchain.NEWEST.run(project, "java", "-cp", "out", "Main").assertSays("1 found");

    project.write(
        "src/Main.java",
        plain
            + """
      @dev.spindle.ServiceDefinition(batch = true) public interface Codec {}
      @dev.spindle.ServiceProvider enum Codecs implements Codec { GZIP }
      @dev.spindle.ServiceProvider static final Runnable FIELD = () -> {};
      """);
    Toolchain.NEWEST
        .compile(project, List.of(), SpindleChecks.only(), options)
        .assertFindings(
            "ServiceLoaderName", "ServiceProviderInstantiation", "ServiceProviderInstantiation")
        .assertSays("is in a compact source file")
        .assertNeverSays("does not exist", "cannot find symbol");
  }

  /** The wrong example of each check's page, in a package of its own in one module. */
  private static Project allWrongExamples(Path root) {
    Project project =
        new Project(root)
            .source(
                "package lib; public class Spi { public static <T> Iterable<T> load(Class<T> type) { return null; } }");
    for (String check : SpindleChecks.names()) {
      String name = check.toLowerCase(Locale.ROOT);
      Matcher wrong =
          WRONG_EXAMPLE.matcher(
              new Project(Manual.CHECKOUT)
                  .read("docs/checks/" + check + ".md")
                  .replace("com.example", name));
      assertThat(wrong.find()).isTrue();
      JAVA_BLOCK
          .matcher(wrong.group(1))
          .results()
          .flatMap(block -> Stream.of(block.group(1).split("(?<=\n)\n(?=\\S)")))
          .filter(type -> !type.startsWith("module "))
          .forEach(
              type ->
                  project.source(
                      "package "
                          + name
                          + ";\nimport dev.spindle.*;\nimport java.sql.*;\nimport java.util.*;\n"
                          + type));
      Pattern.compile("`(META-INF[^`]+)`\n\n```text\n([^`]*)")
          .matcher(wrong.group(1))
          .results()
          .forEach(file -> project.write("out/" + file.group(1), file.group(2)));
    }
    return project.source(
        """
        module all {
          requires static dev.spindle;
          requires static com.google.auto.service;
          requires com.h2database;
          requires java.sql;
          requires static java.scripting;
          uses javax.script.ScriptEngineFactory;
          provides classpathmismatch.Codec with classpathmismatch.Gzip;
        }
        """);
  }
}
