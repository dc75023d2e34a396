package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SarifIT {
  private static final String SERVICES = "src/main/resources/META-INF/services/";

  @TempDir Path folder;

  private static SarifReport report(Project project, String dir) {
    return SarifReport.read(project.path(dir + "/spindle.sarif"), project.path(""));
  }

  @ParameterizedTest
  @EnumSource
  void positionsAndFixesSurviveTabsCrlfEmojiAndSpaces(Toolchain toolchain) throws IOException {
    Project project = new Project(folder.resolve("my project"));
    Toolchain.faultyProject(folder.resolve("original"))
        .snapshot("src")
        .forEach(
            (name, text) ->
                project.write(
                    "src/größe 1/" + name,
                    text.replace("  ", "\t")
                        .replace("\n", "\r\n")
                        .replace("return \"", "return /* 🧵 */ \"")));
    String arguments = "dir=" + project.path("my hints");

    toolchain.compileWithHints(project, arguments, "-Xep:ClassPathMismatch:ERROR").assertFailed();

    SarifReport report = report(project, "my hints");
    String src = "src/gr%C3%B6%C3%9Fe%201/";
    assertThat(report.summary())
        .containsExactly(
            "warning SingleFallbackNotExpected "
                + src
                + "hashes/Encoding.java @ServiceDefinition(quantifier = Quantifier.SINGLE)",
            "error ClassPathMismatch " + src + "hashes/Md5.java Md5",
            "error ServiceIdPattern " + src + "hashes/Sha256.java \"sha_256\"",
            "error ModuleMissingUses " + src + "module-info.java hashes",
            "error ModulePathMismatch "
                + src
                + "module-info.java provides hashes.HashAlgorithm with hashes.Md5;");
    assertThat(report.run().getResults().get(0).getFixes()).hasSize(2);
    assertThat(report.run().getTool().getDriver().getRules())
        .hasSize(5)
        .allSatisfy(
            rule ->
                assertThat(rule.getHelp().getMarkdown()).contains("# " + rule.getId(), "## Fix"));

    report.applyFixes();
    toolchain.compileWithHints(project, arguments, "").assertClean();
    assertThat(report(project, "my hints").summary()).isEmpty();
    assertThat(report(project, "my hints").run().getInvocations().get(0).getExecutionSuccessful())
        .isTrue();
    toolchain
        .run(project, "java", "-p", "out", "-m", "hashes/hashes.Main")
        .assertSays("SHA-256 of abc");
  }

  @Test
  void fingerprintsOutliveMovedLinesAndSilencedChecksAreAbsent() {
    Project project = Toolchain.faultyProject(folder.resolve("first"));
    Toolchain.OLDEST.compileWithHints(project, "dir=hints", "").assertFailed();
    List<String> before = report(project, "hints").fingerprints();

    Project moved =
        Toolchain.faultyProject(folder.resolve("second"))
            .edit("src/hashes/Sha256.java", "package hashes;", "\n\npackage hashes;")
            .edit("src/module-info.java", "module hashes", "\n\nmodule hashes")
            .edit(
                "src/hashes/Md5.java",
                "public final",
                "@SuppressWarnings(\"ClassPathMismatch\") public final");
    Toolchain.OLDEST
        .compileWithHints(moved, "dir=hints", "-Xep:SingleFallbackNotExpected:OFF")
        .assertFailed();

    assertThat(before).hasSize(5).doesNotHaveDuplicates();
    assertThat(report(moved, "hints").fingerprints()).isEqualTo(before.subList(2, 5));
    assertThat(moved.read("hints/spindle.sarif"))
        .doesNotContain("\"SingleFallbackNotExpected\"", "\"ClassPathMismatch\"");
  }

  @Test
  void serviceFilesAreMendedInTheSourceTree() throws IOException {
    Project project =
        new Project(folder)
            .write(
                "src/main/java/p/A.java",
                "package p; public class A { public interface One {} public interface Two {} public interface Three {} public static class B implements One, Two, Three {} public static class C extends B {} }")
            .write(SERVICES + "p.A$One", "# 🧵\r\n\tp.A.B # nested\r\n")
            .write(SERVICES + "p.A$Two", "\uFEFFp.A$B\np.A$C,p.A$B\n")
            .write(SERVICES + "p.A$Three", "p.A$B\n".getBytes(StandardCharsets.UTF_16));
    project.copy(project.path("src/main/resources"), "out");
    Toolchain.OLDEST.compileWithHints(project, "dir=hints", "").assertFailed();

    SarifReport report = report(project, "hints");
    assertThat(report.run().getResults()).hasSize(4);
    assertThat(report.run().getResults().get(0).getLocations().get(0).getPhysicalLocation())
        .satisfies(
            at ->
                assertThat(at.getArtifactLocation().getUri() + ":" + at.getRegion().getStartLine())
                    .isEqualTo(SERVICES + "p.A$One:2"));
    report.applyFixes();

    assertThat(project.snapshot(SERVICES).values()).contains("p.A$B\np.A$C\np.A$B\n", "p.A$B\n");
    assertThat(project.read(SERVICES + "p.A$One")).isEqualTo("# 🧵\r\n\tp.A$B # nested\r\n");
    Toolchain.OLDEST
        .compileWithHints(project.copy(project.path("src/main/resources"), "out"), "dir=hints", "")
        .assertClean();
  }

  @Test
  void aSyntaxErrorIsNotTakenForACleanBuild() {
    Project project = new Project(folder).source("class A {");
    Toolchain.OLDEST.compileWithHints(project, "dir=hints", "").assertFailed();

    assertThat(report(project, "hints").run().getInvocations().get(0).getExecutionSuccessful())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "root=., dir is missing",
    "dri=x, \"dri=x\" is not an argument",
    "dir=src/A.java, src/A.java"
  })
  void aBadArgumentIsAnErrorAndNoCrash(String arguments, String cause) {
    Build build =
        Toolchain.OLDEST.compileWithHints(new Project(folder).source("class A {}"), arguments, "");

    assertThat(build.assertFailed().output())
        .contains("error: SpindleHints wrote no report", cause)
        .doesNotContain("\tat ");
  }

  @Test
  void modulesAndTestsOfOneMavenBuildShareAReport() {
    Maven maven = Maven.withPackagedJars(Toolchain.OLDEST, folder).withHints();
    Project project =
        maven
            .project()
            .edit(
                "pom.xml",
                "<version>1</version>",
                "<version>1</version><packaging>pom</packaging><modules><module>a</module><module>b</module></modules>")
            .edit(
                "pom.xml",
                "dir=${project.build.directory}",
                "dir=${maven.multiModuleProjectDirectory}/target");
    for (String module : List.of("a", "b")) {
      project.write(
          module + "/pom.xml",
          "<project><modelVersion>4.0.0</modelVersion><parent><groupId>user</groupId><artifactId>user</artifactId><version>1</version></parent><artifactId>%s</artifactId></project>"
              .formatted(module));
      for (String set : List.of("main", "test")) {
        project.write(
            "%s/src/%s/java/%2$s/Foo.java".formatted(module, set),
            "package %s; @dev.spindle.ServiceDefinition(quantifier = dev.spindle.Quantifier.SINGLE) public interface Foo {}"
                .formatted(set));
      }
    }

    maven.run("--threads", "2", "test-compile").assertSucceeded();

    assertThat(report(project, "target/spindle").summary())
        .extracting(line -> line.split(" ", -1)[2])
        .containsExactlyInAnyOrder(
            "a/src/main/java/main/Foo.java",
            "a/src/test/java/test/Foo.java",
            "b/src/main/java/main/Foo.java",
            "b/src/test/java/test/Foo.java");
  }
}
