package dev.spindle.maven.extension;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.generator.ide.IdeBuilder;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.testing.MavenBuild;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.model.Plugin;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reads the model where m2e and IntelliJ read it, by the names of elements that they take. */
class IdeModelTest {
  private static final String SPINDLE =
      "<plugin><groupId>dev.spindle</groupId><artifactId>spindle-maven-plugin</artifactId><version>%s</version><extensions>true</extensions><configuration><checks><ServiceIdMethod>WARN</ServiceIdMethod></checks></configuration></plugin>"
          .formatted(Artifacts.VERSION);
  private static final String ANNOTATED = "@dev.spindle.ServiceProvider class A {}";
  private static final String LOMBOK =
      "<annotationProcessorPaths><path><groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1</version></path></annotationProcessorPaths>";
  private static final String GENERATOR = "dev.spindle.generator.SpindleProcessor";

  @TempDir Path folder;
  private MavenBuild build;

  /** Maven has copied the plugin's configuration into its executions by then. */
  private void read(String configuration, String... sources) {
    build =
        new MavenBuild(
            folder,
            "<plugins>%s%s</plugins>"
                .formatted(
                    SPINDLE,
                    MavenBuild.compiler("3.16.0", configuration)
                        .replace(
                            "</plugin>",
                            "<configuration>" + configuration + "</configuration></plugin>")));
    build.files.source(sources);
  }

  private void extend() throws MavenExecutionException {
    new SpindleExtension(build.system, build.toolchains).afterProjectsRead(build.session);
  }

  private void importInto(IdeBuilder ide) throws MavenExecutionException {
    if (ide == IdeBuilder.ECLIPSE) {
      build.session.getUserProperties().put("m2e.version", "2.7");
    } else {
      build.session.getSystemProperties().put("idea.maven.embedder.version", "3.9.9");
    }
    extend();
  }

  private List<String> dependencies() {
    return build.project.getDependencies().stream()
        .map(one -> one.getArtifactId() + ":" + one.getScope())
        .toList();
  }

  /** The items of a list, which must be the same for the plugin and for its execution. */
  private List<String> items(String list, String item) {
    Plugin compiler = build.project.getPlugin(CompilerExecution.PLUGIN_KEY);
    List<List<String>> found =
        Stream.of(compiler.getConfiguration(), compiler.getExecutions().get(0).getConfiguration())
            .map(
                dom ->
                    Stream.of(((Xpp3Dom) dom).getChildren(list))
                        .flatMap(parent -> Stream.of(parent.getChildren(item)))
                        .map(one -> item.equals("path") ? one.getChild("artifactId") : one)
                        .map(Xpp3Dom::getValue)
                        .toList())
            .distinct()
            .toList();
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  private List<String> path() {
    return items("annotationProcessorPaths", "path");
  }

  @Test
  void outsideAnIdeTheModelGetsNoGenerator() throws MavenExecutionException {
    read(LOMBOK, ANNOTATED);
    build.session.getSystemProperties().put("idea.version", "a build that the IDE has started");
    extend();
    assertThat(path()).containsExactly("lombok");
    assertThat(dependencies()).containsExactly("spindle-annotations:provided");
  }

  @ParameterizedTest
  @EnumSource
  void aModuleWithoutAnnotationsIsOnlyRead(IdeBuilder ide) throws MavenExecutionException {
    read(LOMBOK, "class A {}");
    importInto(ide);
    assertThat(path()).containsExactly("lombok");
    assertThat(items("compilerArgs", "arg")).isEmpty();
    assertThat(dependencies()).isEmpty();
    assertThat(build.project.getProperties()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void withoutAProcessorPathTheGeneratorIsADependency(IdeBuilder ide)
      throws MavenExecutionException {
    read("", ANNOTATED);
    importInto(ide);
    extend();
    assertThat(path()).isEmpty();
    assertThat(dependencies())
        .containsExactly("spindle-annotations:provided", "spindle-generator:provided");
  }

  @ParameterizedTest
  @EnumSource
  void itJoinsAProcessorPathAndTheNames(IdeBuilder ide) throws MavenExecutionException {
    read(LOMBOK + "<annotationProcessors>lombok.P</annotationProcessors>", ANNOTATED);
    importInto(ide);
    assertThat(path()).containsExactly("lombok", "spindle-generator");
    assertThat(items("annotationProcessors", "annotationProcessor"))
        .startsWith("lombok.P", GENERATOR);
    assertThat(dependencies()).containsExactly("spindle-annotations:provided");
  }

  @ParameterizedTest
  @EnumSource
  void withProcessingOffItRunsAlone(IdeBuilder ide) throws MavenExecutionException {
    read(LOMBOK + "<proc>none</proc><compilerArgs><arg>-proc:none</arg></compilerArgs>", ANNOTATED);
    importInto(ide);
    assertThat(CompilerExecution.allOf(false, build.session, build.project, build.toolchains))
        .extracting(CompilerExecution::proc)
        .containsExactly("");
    assertThat(items("annotationProcessors", "annotationProcessor")).startsWith(GENERATOR);
    assertThat(path().contains("lombok")).isEqualTo(ide == IdeBuilder.INTELLIJ);
    assertThat(path()).endsWith("spindle-generator");
  }

  @Test
  void intellijNeedsAProcessorPathForAModule() throws MavenExecutionException {
    read("", "module m { requires static dev.spindle; }");
    importInto(IdeBuilder.INTELLIJ);
    assertThat(path()).containsExactly("spindle-generator");
  }

  @Test
  void intellijsErrorProneGetsTheChecksThatItsFlagsName() throws MavenExecutionException {
    read(
        LOMBOK
            + "<compilerArgs><arg>-Xplugin:ErrorProne -Xep:ServiceFileEntry:OFF</arg></compilerArgs>",
        "class A {}");
    importInto(IdeBuilder.INTELLIJ);
    assertThat(path()).containsExactly("lombok", "spindle-checks");
  }

  @Test
  void intellijsJavacDoesNotWarnOfUnclaimedAnnotations() throws MavenExecutionException {
    read("<compilerArgs><arg>-Xlint:all</arg></compilerArgs>", ANNOTATED);
    importInto(IdeBuilder.INTELLIJ);
    assertThat(items("compilerArgs", "arg"))
        .startsWith("-Xlint:all")
        .endsWith("-Xlint:-processing");
  }

  @Test
  void eclipseGetsItsProcessingAndTheOptions() throws MavenExecutionException {
    read("<compilerArgs><x>-Aown=1</x></compilerArgs>", ANNOTATED);
    importInto(IdeBuilder.ECLIPSE);
    assertThat(build.project.getProperties()).containsEntry("m2e.apt.activation", "jdt_apt");
    assertThat(items("compilerArgs", "arg"))
        .containsExactly(
            "-Aown=1",
            "-Aspindle.checkLevels=ModuleTestProvider:OFF,ServiceIdMethod:WARN",
            "-Aspindle.resourceFolders=classes:../../src/main/resources,test-classes:../../src/test/resources",
            "-Aspindle.mergesResources=true");
  }

  @Test
  void theUsersChoiceOfProcessingStays() throws MavenExecutionException {
    read("", ANNOTATED);
    build.project.getProperties().put("m2e.apt.activation", "disabled");
    importInto(IdeBuilder.ECLIPSE);
    assertThat(build.project.getProperties()).containsEntry("m2e.apt.activation", "disabled");
  }

  @Test
  void m2eIsToldToIgnoreEveryGoal() {
    Project jar = new Project(Project.locationOf(IdeModel.class.getName()));
    assertThat(goalsIn(jar.read("META-INF/m2e/lifecycle-mapping-metadata.xml")))
        .contains("check-main")
        .isEqualTo(goalsIn(jar.read("META-INF/maven/plugin.xml")));
  }

  private static List<String> goalsIn(String xml) {
    return Pattern.compile("<goal>(.*)</goal>")
        .matcher(xml)
        .results()
        .map(goal -> goal.group(1))
        .sorted()
        .toList();
  }
}
