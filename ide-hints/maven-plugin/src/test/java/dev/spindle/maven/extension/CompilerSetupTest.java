package dev.spindle.maven.extension;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.Processors;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.maven.testing.MavenBuild;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoExecution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompilerSetupTest {
  private static final String OPTIONS =
      "-Aspindle.checksFollow=true -Aspindle.mergesResources=true";
  private static final String LOMBOK =
      "<annotationProcessorPaths><path><groupId>l</groupId><artifactId>lombok</artifactId><version>1</version></path></annotationProcessorPaths>";

  @TempDir Path folder;

  /** The configuration that the compiler then gets. */
  private Configuration apply(String version, String configuration, boolean annotated)
      throws IOException {
    MavenBuild build =
        new MavenBuild(
            folder, "<plugins>" + MavenBuild.compiler(version, configuration) + "</plugins>");
    build.files.source("class A {}");
    SourceSet set = build.sources();
    CompilerExecution compilation = set.compilations().get(0);
    MojoExecution step = new MojoExecution(null, compilation.configuration().dom());
    Processors processors =
        new Processors(new Artifacts(build.system, build.session), set, compilation);
    new CompilerSetup(processors, CheckSettings.of(build.session, build.project), true, true)
        .apply(step, annotated);
    if (!annotated && !processors.runChecks()) {
      assertThat(step.getConfiguration()).isSameAs(compilation.configuration().dom());
    }
    return Configuration.of(step.getConfiguration(), build.session, build.project);
  }

  private static String argumentsOf(Configuration compiler) {
    return String.join(" ", compiler.list("compilerArgs"));
  }

  private static List<String> pathOf(Configuration compiler) {
    return compiler.child("annotationProcessorPaths").children().stream()
        .map(path -> path.child("artifactId").text().orElseThrow())
        .toList();
  }

  private static String errorProne(String flags) {
    return LOMBOK
        + "<compilerArgs><arg>-Xplugin:ErrorProne %s</arg></compilerArgs>".formatted(flags);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Xep:NullAway:ERROR",
        "-Xep:ServiceFileEntry:OFF -XepIgnoreUnknownCheckNames",
        "-XepOpt:ServiceFileEntry"
      })
  void withoutAnnotationsNothingChanges(String flags) throws IOException {
    assertThat(pathOf(apply("3.16.0", errorProne(flags), false))).containsExactly("lombok");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-Xep:ServiceFileEntry:WARN", "-XepPatchChecks:MissingOverride,ServiceFileEntry"})
  void theChecksJoinAnErrorProneThatNamesOne(String flags) throws IOException {
    assertThat(pathOf(apply("3.16.0", errorProne(flags), false)))
        .containsExactly("lombok", "spindle-checks");
  }

  @Test
  void theGeneratorJoinsADeclaredPathOnce() throws IOException {
    Configuration compiler = apply("3.16.0", LOMBOK, true);
    assertThat(pathOf(compiler)).containsExactly("lombok", "spindle-generator");
    assertThat(argumentsOf(compiler)).isEqualTo(OPTIONS);
    assertThat(pathOf(apply("3.16.0", LOMBOK.replace("lombok", "spindle-generator"), true)))
        .containsExactly("spindle-generator");
  }

  @Test
  void aPathAmongTheArgumentsIsReadAsMavenReadsIt() throws IOException {
    Configuration compiler =
        apply(
            "3.16.0",
            LOMBOK
                + "<compilerArgs><arg>-processorpath</arg><arg>${settings.localRepository}/a.jar:lib/b.jar</arg><arg>${unset}</arg></compilerArgs>",
            true);
    assertThat(argumentsOf(compiler))
        .isEqualTo(
            "-processorpath /repository/a.jar:lib/b.jar:/repository/spindle-generator.jar "
                + OPTIONS);
  }

  @Test
  void anOldPluginKeepsItsClassPathAndItsOlderParameters() throws IOException {
    Configuration compiler =
        apply(
            "3.1",
            LOMBOK
                + "<compilerArguments><Xmaxerrs>9</Xmaxerrs><Xmaxwarns>9</Xmaxwarns></compilerArguments>",
            true);
    assertThat(argumentsOf(compiler))
        .isEqualTo(
            "-processorpath %s:/repository/spindle-generator.jar %s"
                .formatted(folder.resolve("target/classes"), OPTIONS));
    assertThat(compiler.map("compilerArguments")).containsOnlyKeys("Xmaxerrs", "Xmaxwarns");
  }

  @Test
  void whereProcessingIsOffTheGeneratorRunsAlone() throws IOException {
    Configuration compiler =
        apply("2.3.2", "<compilerArgument>-proc:none</compilerArgument>", true);
    assertThat(compiler.child("compilerArgument").text()).isEmpty();
    assertThat(compiler.map("compilerArguments"))
        .containsEntry("-processorpath", "/repository/spindle-generator.jar")
        .doesNotContainKey("-proc:none");
    assertThat(compiler.list("annotationProcessors"))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("dev.spindle."));
  }
}
