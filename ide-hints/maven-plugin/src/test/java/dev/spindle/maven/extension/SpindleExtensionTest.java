package dev.spindle.maven.extension;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.testing.MavenBuild;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpindleExtensionTest {
  private static final String SPINDLE =
      "<plugin><groupId>dev.spindle</groupId><artifactId>spindle-maven-plugin</artifactId><version>%s</version><extensions>true</extensions></plugin>"
          .formatted(Artifacts.VERSION);
  private static final String LEVELS = "<source>17</source><target>17</target>";
  private static final String PLAIN = "/** A spindle. */ class A {}";

  @TempDir Path folder;

  private MavenProject extend(String plugins, String... sources) throws MavenExecutionException {
    MavenBuild build = new MavenBuild(folder, "<plugins>" + SPINDLE + plugins + "</plugins>");
    build.files.source(sources);
    new SpindleExtension(build.system, build.toolchains).afterProjectsRead(build.session);
    return build.project;
  }

  private String compilerFor(String configuration, String... sources)
      throws MavenExecutionException {
    return extend(MavenBuild.compiler("3.1", configuration), sources)
        .getPlugin(CompilerExecution.PLUGIN_KEY)
        .getVersion();
  }

  @Test
  void aModuleWithoutAnnotationsOnlyGetsTheGoals() throws MavenExecutionException {
    MavenProject project = extend(MavenBuild.compiler("3.1", LEVELS), PLAIN);
    assertThat(project.getDependencies()).isEmpty();
    assertThat(project.getBuildPlugins())
        .extracting(Plugin::getId)
        .containsExactly(
            "dev.spindle:spindle-maven-plugin:" + Artifacts.VERSION,
            CompilerExecution.PLUGIN_KEY + ":3.1");
    assertThat(project.getBuildPlugins().get(0).getExecutions())
        .extracting(PluginExecution::getId)
        .containsExactly("check-main", "check-tests", "audit-package");
    assertThat(folder.resolve("target")).doesNotExist();
  }

  @Test
  void annotationsInAnyLanguageGetTheDependency() throws MavenExecutionException {
    new Project(folder).write("src/test/kotlin/A.kt", "import dev.spindle.ServiceProvider");
    assertThat(extend("").getDependencies())
        .extracting(one -> one.getArtifactId() + ":" + one.getScope())
        .containsExactly("spindle-annotations:provided");
  }

  @Test
  void theChecksFollowALateCompilation() throws MavenExecutionException {
    MavenProject project =
        extend(
            MavenBuild.compiler("3.16.0", "").replace("<phase>compile", "<phase>process-classes"));
    assertThat(project.getBuildPlugins().get(0).getExecutions())
        .extracting(one -> one.getGoals().get(0) + "@" + one.getPhase())
        .contains("check-main@process-classes");
  }

  @Test
  void theDefaultCompilerIsReplacedOnlyWhereItCannotCompile() throws MavenExecutionException {
    assertThat(compilerFor("")).as("without sources").isEqualTo("3.1");
    assertThat(
            compilerFor(
                LEVELS + "<release>17</release>", PLAIN, "module m { requires static java.sql; }"))
        .isEqualTo("3.1");
    assertThat(compilerFor("<source>8</source><target>8</target><release>17</release>"))
        .isEqualTo("3.1");
    assertThat(
            compilerFor(
                "<source>8</source><target>8</target><release>17</release>",
                "import dev.spindle.*; record B() {}"))
        .isEqualTo("3.16.0");
    assertThat(compilerFor("<release>17</release>")).isEqualTo("3.16.0");
    assertThat(compilerFor("<source>17</source>")).isEqualTo("3.16.0");
    assertThat(compilerFor(LEVELS, "module m { requires transitive org.slf4j; }"))
        .isEqualTo("3.16.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"src", "generated", "target/../src/gen", "target/link"})
  void itStaysWhereANewerOneWouldDeleteTheUsersFiles(String generated)
      throws MavenExecutionException, IOException {
    Files.createSymbolicLink(
        Files.createDirectories(folder.resolve("target")).resolve("link"),
        Files.createDirectories(folder.resolve("notes")));
    assertThat(
            compilerFor(
                "<generatedSourcesDirectory>%s</generatedSourcesDirectory>".formatted(generated),
                PLAIN))
        .isEqualTo("3.1");
    assertThat(compilerFor("<generatedSourcesDirectory>target/apt</generatedSourcesDirectory>"))
        .isEqualTo("3.16.0");
  }
}
