package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.DefinitionMatrix;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
  void everyKindOfLoaderPassesTheNewestLintAndErrorProne() {
    Project project = DefinitionMatrix.declareIn(new Project(folder));

    Toolchain.NEWEST
        .compile(project, List.of(), "", "-Xlint:all", "-cp", Toolchain.ANNOTATIONS.toString())
        .assertClean();
  }

  /**
   * The checks' own tests run on the oldest Error Prone, so this is where a changed API would show.
   */
  @Test
  void everyCheckReportsTheSameAndFixesTheSameOnBothErrorProneVersions() {
    List<Map<String, String>> patched = new ArrayList<>();
    for (Toolchain toolchain : Toolchain.values()) {
      Project project = allWrongExamples(folder.resolve(toolchain.name()));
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
              .compile(project, List.of(), flags, "--module-path", Project.join(modules))
              .assertSucceeded();

      assertThat(SpindleChecks.names())
          .filteredOn(name -> !build.findings().contains(name))
          .containsExactly("ServiceProviderUnregistered");
      patched.add(project.snapshot("src"));
    }
    assertThat(patched.get(1)).isEqualTo(patched.get(0));
  }

  /** The wrong example of each check's page, in a package of its own in one module. */
  private static Project allWrongExamples(Path root) {
    Project project = new Project(root);
    for (String check : SpindleChecks.names()) {
      String name = check.toLowerCase(Locale.ROOT);
      Matcher wrong =
          WRONG_EXAMPLE.matcher(
              new Project(Toolchain.REPOSITORY)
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
          provides classpathmismatch.Codec with classpathmismatch.Gzip;
        }
        """);
  }
}
