package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.hints.testing.SarifReport;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SarifIT {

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

  @ParameterizedTest
  @EnumSource
  void aRunThatJavacCutShortSaysSo(Toolchain toolchain) {
    Project project =
        Toolchain.faultyProject(folder)
            .write("src/hashes/Mid.java", "package hashes; class Mid { int a() {} }");
    toolchain.compileWithHints(project, "dir=hints", "").assertFailed();
    assertThat(report(project, "hints").obstacles())
        .singleElement()
        .asString()
        .contains("src/hashes/Sha256.java");

    toolchain
        .compileWithHints(project.delete("src/hashes/Mid.java"), "dir=hints", "")
        .assertFailed();
    assertThat(report(project, "hints").obstacles()).isEmpty();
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
