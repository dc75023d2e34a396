package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds that the plugin must not break, and what it says when it cannot do its work. */
class PluginGuestIT extends UserBuild {
  private static final String BY_NAME = "dev.spindle:spindle-maven-plugin:" + Maven.VERSION + ":";
  private static final String GZIP = PROVIDER + "public class Gzip implements Codec {}";

  @BeforeEach
  void declareAService() {
    declare("public interface Codec {}", mainFor("Codec"));
  }

  private void listByHand() {
    declare("public class Listed implements Codec {}");
    project.write(SERVICES + "p.Codec", "p.Listed\n");
  }

  @Test
  void aProcessorPathWithAnExpressionOfMavens() {
    pom(
        Pom.withPlugin("user")
            .provided(Pom.LOMBOK)
            .compiler(
                "<compilerArgs><arg>-processorpath</arg><arg>${settings.localRepository}/org/projectlombok/lombok/1.18.42/lombok-1.18.42.jar</arg></compilerArgs>"));
    declare(GZIP, "@lombok.Getter class Pair { int left; int twice() { return 2 * getLeft(); } }");
    maven.run("compile").assertClean().assertNeverSays("Spindle: ");
    runMain().assertSays("[Gzip]");
  }

  @Test
  void anOldErrorProneIsNotJoined() {
    project.write(".mvn/jvm.config", new Project(Manual.CHECKOUT).read(".mvn/jvm.config"));
    pom(
        Pom.withPlugin("user")
            .compiler(
                Pom.processors("com.google.errorprone:error_prone_core:2.18.0")
                    + "<compilerArgs><arg>-XDcompilePolicy=simple</arg><arg>-Xplugin:ErrorProne -XepDisableAllChecks -XepAllErrorsAsWarnings</arg></compilerArgs>"));
    declare(GZIP);
    project.write(SERVICES + "p.Codec", "p.Nothing\n");
    maven
        .run("compile")
        .assertSucceeded()
        .assertFindings("ServiceFileEntry")
        .assertNeverSays("join");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.3.2", "3.1", "3.3", "3.8.1"})
  void anOldCompilerPluginGenerates(String version) {
    pom(
        Pom.withPlugin("user")
            .levels()
            .compiler(version, "<compilerArgument>-proc:none</compilerArgument>"));
    declare(GZIP, "@dev.spindle.ServiceDefinition public interface Codec {}");
    maven.run("compile").assertClean().assertSays("maven-compiler-plugin:" + version + ":");
    declare(
        "@dev.spindle.ServiceDefinition(loaderName = \"p.Codecs\") public interface Codec {}",
        PROVIDER + "enum More implements Codec { A }");
    maven.run("compile").assertClean();
    runMain().assertSays("[Gzip, More_A_CodecProvider]");
    assertThat(project.snapshot("target/classes/p"))
        .containsKey("Codecs.class")
        .doesNotContainKey("CodecLoader.class");
  }

  @Test
  void eachExceptionIsAnnouncedWithTheWayToAvoidIt() {
    pom(Pom.withPlugin("user"));
    declare(GZIP);
    maven
        .run("compile")
        .assertClean()
        .assertSays(
            "Spindle supplies its annotations to user",
            "declare the dependency",
            "Spindle uses maven-compiler-plugin 3.16.0",
            "give that plugin a version");
    pom(Pom.withPlugin("user").annotations().compiler(""));
    maven.run("compile").assertClean().assertNeverSays("Spindle supplies", "Spindle uses");
  }

  @Test
  void annotationsInARootThatALaterStepAdds() {
    pom(
        Pom.withPlugin("user")
            .step(
                "<groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId><version>3.6.0</version>",
                "generate-sources",
                "add-source",
                "<sources><source>extra</source></sources>"));
    declareIn("extra", "p", GZIP);
    maven
        .run("verify", Maven.BUILD_CLASS_PATH.replace("runtime", "compile"))
        .assertClean()
        .assertSays("Spindle supplies");
    runMain().assertSays("[Gzip]");
    assertThat(project.read("target/dependencies.txt")).contains("spindle-annotations");
  }

  /**
   * As Log4j sets up its processor, with a default execution that is turned off by a made-up phase.
   */
  @Test
  void processingThatFollowsTheCompilation() {
    pom(
        Pom.withPlugin("user")
            .plugin(
                Pom.COMPILER
                    + """
          <executions>
            <execution><id>default-compile</id><phase>never</phase></execution>
            <execution><id>process</id><phase>process-classes</phase><goals><goal>compile</goal></goals><configuration><proc>only</proc></configuration></execution>
            <execution><id>classes</id><goals><goal>compile</goal></goals><configuration><proc>none</proc></configuration></execution>
          </executions>"""));
    declare(GZIP);
    maven.run("verify").assertClean();
    runMain().assertSays("[Gzip]");
  }

  @Test
  void annotationsThatAnotherProcessorGenerates() {
    pom(Pom.withPlugin("parent").modules("tool", "app"));
    project
        .write("tool/pom.xml", Pom.module("tool").compiler("<proc>none</proc>").text())
        .write("tool/" + SERVICES + "javax.annotation.processing.Processor", "t.Tool\n")
        .write(
            "app/pom.xml",
            Pom.module("app")
                .provided("user:tool:1")
                .compiler(Pom.processors("user:tool:1"))
                .text());
    declareIn(
        "tool/src/main/java",
        "t",
        """
        import javax.annotation.processing.*;
        @SupportedAnnotationTypes("*") public class Tool extends AbstractProcessor {
          boolean done;
          public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> all, RoundEnvironment round) {
            if (!done) try (var out = processingEnv.getFiler().createSourceFile("p.Made").openWriter()) {
              out.write("package p; @dev.spindle.ServiceProvider public class Made implements Cloneable {}");
            } catch (java.io.IOException e) { throw new IllegalStateException(e); }
            done = true;
            return false;
          }
        }""");
    declareIn("app/src/main/java", "p", "class Plain {}");
    for (int build = 0; build < 2; build++) {
      maven.run("package").assertSucceeded().assertFindings();
      assertThat(project.entriesOf("app/target/classes/META-INF/services/java.lang.Cloneable"))
          .containsExactly("p.Made");
    }
  }

  @Test
  void aModuleThatDependsOnAnAnnotatedOneGetsNoDependency() {
    pom(
        Pom.withPlugin("parent")
            .modules("api", "app")
            .compiler("<compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs>"));
    project
        .write("api/pom.xml", Pom.module("api").text())
        .write("app/pom.xml", Pom.module("app").dependsOn("user:api:1").text());
    declareIn(
        "api/src/main/java",
        "api",
        "@dev.spindle.ServiceDefinition(quantifier = dev.spindle.Quantifier.MULTIPLE) public interface Codec {}");
    declareIn("app/src/main/java", "app", "class Use implements api.Codec {}");
    project.delete("src");
    maven.run("package", Maven.BUILD_CLASS_PATH.replace("runtime", "test")).assertClean();
    assertThat(maven.classPathOf("app")).containsExactly(project.path("api/target/api-1.jar"));
  }

  /** "mvn compile" fails on both, since javac finds such a module only in its jar. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aReactorWithAModuleThatIsVersionedOrAutomatic(boolean versioned) {
    String jar =
        "<artifactId>maven-jar-plugin</artifactId><version>3.4.2</version><configuration><archive><manifestEntries><Multi-Release>true</Multi-Release><Automatic-Module-Name>org.api</Automatic-Module-Name></manifestEntries></archive></configuration>";
    pom(
        Pom.bare("parent")
            .modules("api", "app")
            .step(
                Pom.COMPILER.replace("3.16.0", "3.10.1"),
                "compile",
                "compile",
                "<compileSourceRoots><root>${project.basedir}/src/main/java9</root></compileSourceRoots><multiReleaseOutput>true</multiReleaseOutput>"));
    project
        .delete("src")
        .write("api/pom.xml", Pom.module("api").plugin(jar).text())
        .write("app/pom.xml", Pom.module("app").dependsOn("user:api:1").text())
        .write("app/src/main/java9/module-info.java", "module org.app { requires org.api; }")
        .write("app/" + SERVICES + "api.Codec", "app.Gzip\n");
    if (versioned) {
      project.write("api/src/main/java9/module-info.java", "module org.api { exports api; }");
    }
    declareIn("api/src/main/java", "api", "public interface Codec {}");
    declareIn("app/src/main/java", "app", "public class Gzip implements api.Codec {}");
    maven.run(BY_NAME + "check").assertFailed().assertFindings("ModulePathMismatch");
    maven
        .run(BY_NAME + "fix")
        .assertSucceeded()
        .assertSays("Changed 1 file")
        .assertNeverSays("module not found");
    maven.run(BY_NAME + "check").assertClean();
  }

  @Tag("exhaustive")
  @Test
  void maven4() {
    Pom pom = Pom.withPlugin("on-four").compiler("");
    Stream.of("clean:3.5.0", "resources:3.3.1", "surefire:3.5.4", "jar:3.4.2", "install:3.1.4")
        .forEach(
            one ->
                pom.plugin(
                    "<artifactId>maven-%s-plugin</artifactId><version>%s</version>"
                        .formatted((Object[]) one.split(":", -1))));
    pom(pom);
    declare(GZIP);
    listByHand();
    maven.newest().run("clean install").assertClean();

    declare(PROVIDER + "class Zstd implements Codec {}");
    maven
        .four()
        .run("-o clean verify")
        .assertFailed()
        .assertFindings("ServiceProviderInstantiation");
    maven.four().run("-o spindle:fix").assertSucceeded();
    new Project(maven.repository()).write("user/on-four/1/on-four-1.pom", "");
    maven
        .four()
        .run("-o install")
        .assertClean()
        .assertSays("on-four-1.jar: ")
        .assertNeverSays("Spindle could not");
    maven.java("-cp", "target/on-four-1.jar", "p.Main").assertSays("[Gzip, Zstd, Listed]");
    assertThat(new Project(maven.repository()).read("user/on-four/1/on-four-1.pom"))
        .contains("spindle-annotations");
  }

  @Tag("exhaustive")
  @Test
  void offlineAfterGoOfflineWithOnlyThePom(@TempDir Path empty) {
    String spindle =
        "<id>spindle</id><url>%s</url><snapshots><checksumPolicy>ignore</checksumPolicy></snapshots><releases><enabled>false</enabled></releases>"
            .formatted(maven.repository().toUri());
    pom(
        Pom.withPlugin("user")
            .top(
                "<repositories><repository>%s</repository></repositories><pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>"
                    .formatted(spindle)));
    Maven docker = new Maven(maven.toolchain(), project.delete("src"), empty).newest();
    docker.run("dependency:go-offline").assertSucceeded().assertNeverSays("Spindle could not");
    declareAService();
    declare(GZIP, PROVIDER + "class Zstd implements Codec {}");
    docker.run("-o compile").assertFailed().assertFindings("ServiceProviderInstantiation");
  }

  @Test
  void aJarThatTheBuildCacheLeftEmptyIsNotPassed() {
    pom(Pom.withPlugin("user"));
    listByHand();
    project.write(
        ".mvn/extensions.xml",
        "<extensions><extension><groupId>org.apache.maven.extensions</groupId><artifactId>maven-build-cache-extension</artifactId><version>1.2.0</version></extension></extensions>");
    String cache = "-Dmaven.build.cache.location=" + project.path("cache");
    maven.newest().run("test", cache).assertClean();
    maven
        .newest()
        .run("clean verify", cache)
        .assertSays("JAR will be empty", "Spindle could not audit user")
        .assertNeverSays("No findings");
  }

  @Test
  void aFailureOfTheChecksOnlyFailsAGoalThatWasNamed() {
    pom(Pom.withPlugin("user"));
    listByHand();
    String broken = "-Dspindle.jvmArguments=-XX:+NoSuchFlag";
    Build build = maven.run("verify", broken).assertSucceeded().assertSays("NoSuchFlag");
    assertThat(build.output()).containsOnlyOnce("Spindle could not check user");
    assertThat(project.read("target/spindle/spindle.sarif"))
        .contains("\"executionSuccessful\": false");
    maven.run("spindle:check", broken).assertFailed().assertSays("NoSuchFlag");
    maven.run("compile").assertClean();
    assertThat(project.read("target/spindle/spindle.sarif"))
        .doesNotContain("\"executionSuccessful\": false");
  }

  @Test
  void aParentsDependenciesAreNotResolved() {
    project.delete("src");
    pom(Pom.withPlugin("parent").top("<packaging>pom</packaging>").dependsOn("user:built-later:1"));
    maven.run("verify").assertSucceeded();
  }

  @Test
  void thePublishedPomKeepsItsText() {
    String licence = "<!-- Licensed to Zoë. <dependencies></dependencies> -->\n";
    project.write("pom.xml", licence + Pom.withPlugin("licensed").text());
    declare(GZIP);
    maven.run("install").assertClean();
    assertThat(new Project(maven.repository()).read("user/licensed/1/licensed-1.pom"))
        .startsWith(licence)
        .contains("spindle-annotations");
  }
}
