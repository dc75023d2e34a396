package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Real libraries, as published and then with one registration broken. docs/real-code.md has the
 * verdicts.
 */
class RealCodeSurvey {
  private static final String JUNIT =
      "junit-platform-engine junit-platform-commons apiguardian-api opentest4j";

  @TempDir Path folder;

  /** A way to break a library: the file, the text to replace, and the check that must notice. */
  record Damage(String file, String from, String to, String check) {}

  record Library(
      String artifact, int files, String dependencies, List<String> findings, Damage damage) {
    @Override
    public String toString() {
      return artifact;
    }
  }

  static List<Library> libraries() {
    return List.of(
        new Library(
            "slf4j-simple",
            5,
            "slf4j-api",
            List.of(),
            new Damage(
                "META-INF/services/org.slf4j.spi.SLF4JServiceProvider",
                "SimpleServiceProvider",
                "SimpleProvider",
                "ServiceFileEntry")),
        new Library(
            "jackson-core",
            136,
            "fastdoubleparser",
            List.of(),
            new Damage(
                "META-INF/services/com.fasterxml.jackson.core.JsonFactory",
                "core.JsonFactory",
                "JsonFactory",
                "ServiceFileEntry")),
        new Library(
            "junit-platform-launcher",
            92,
            JUNIT,
            List.of(),
            new Damage(
                "module-info.java",
                "uses org.junit.platform.engine.TestEngine;",
                "",
                "ModuleMissingUses")),
        new Library(
            "junit-jupiter-engine",
            117,
            JUNIT + " junit-jupiter-api",
            List.of(),
            new Damage(
                "META-INF/services/org.junit.platform.engine.TestEngine",
                "org.junit.jupiter.engine.JupiterTestEngine",
                "",
                "ClassPathMismatch")),
        new Library(
            "postgresql",
            286,
            "checker-qual scram-client scram-common waffle-jna jna jna-platform org.osgi.core org.osgi.service.jdbc",
            List.of("RedundantDriverLoad"),
            new Damage(
                "org/postgresql/Driver.java",
                "DriverManager.registerDriver(registeredDriver);",
                "",
                "JdbcDriverRegistration")),
        new Library(
            "h2",
            835,
            "slf4j-api lucene-core lucene-queryparser lucene-analysis-common jts-core javax.servlet-api jakarta.servlet-api org.osgi.core org.osgi.service.jdbc",
            List.of(),
            new Damage(
                "META-INF/services/java.sql.Driver",
                "org.h2.Driver",
                "\uFEFForg.h2.Driver",
                "ServiceFileEntry")));
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void raisesNoFalseAlarmAndCatchesABrokenRegistration(Library library) {
    Project project = new Project(folder);
    Toolchain.unpack(
        jar(library.artifact() + "-sources"),
        project,
        "src",
        name -> !name.startsWith("META-INF/versions"));
    assertThat(project.sources()).hasSize(library.files());

    Build published = compile(project, library);
    published.assertSucceeded().assertFindings(library.findings().toArray(String[]::new));

    Damage damage = library.damage();
    project.edit("src/" + damage.file(), damage.from(), damage.to()).delete("out");
    compile(project, library)
        .assertFindings(
            Stream.concat(library.findings().stream(), Stream.of(damage.check()))
                .toArray(String[]::new));
  }

  private static Build compile(Project project, Library library) {
    project.copy(project.path("src/META-INF/services"), "out/META-INF/services");
    return Toolchain.OLDEST.compile(
        project,
        List.of(),
        SpindleChecks.only() + " -Xep:RedundantDriverLoad",
        Files.exists(project.path("src/module-info.java")) ? "--module-path" : "--class-path",
        Project.join(
            Stream.of(library.dependencies().split(" ")).map(RealCodeSurvey::jar).toList()));
  }

  private static Path jar(String name) {
    return Toolchain.jar("libraries/" + name + ".jar");
  }
}
