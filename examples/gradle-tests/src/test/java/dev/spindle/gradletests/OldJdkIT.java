package dev.spindle.gradletests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Jdks;
import dev.spindle.testing.Manual;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A toolchain, or a daemon, that is too old for the generator. */
class OldJdkIT {
  private static final String OTHER = "class Other { int i = %d; }";

  @TempDir Path folder;

  private static String toolchain(int release) {
    assertThat(Jdks.homeOf(release)).isNotEmpty();
    return "java.toolchain.languageVersion = JavaLanguageVersion.of(%d)".formatted(release);
  }

  private static Gradle withCodecs(Path folder, String script) {
    return Gradle.withPlugin(folder)
        .append(script)
        .declare(
            Codecs.SERVICE.replaceFirst(
                "System.out.*",
                "List<String> ids = new ArrayList<>(); ServiceLoader.load(Codec.class).forEach(one -> ids.add(one.id())); System.out.println(ids);"));
  }

  @Tag("main")
  @Test
  void generatesChecksAndFixesUnder8() {
    generatesChecksAndFixes(8, "");
  }

  @Test
  void generatesChecksAndFixesUnder11WithTheConfigurationCache() {
    generatesChecksAndFixes(11, " --configuration-cache");
  }

  private void generatesChecksAndFixes(int release, String flags) {
    Gradle gradle =
        withCodecs(folder, toolchain(release))
            .append(
                """
                dependencies {
                  compileOnly 'com.google.auto.service:auto-service-annotations:1.1.1', 'org.projectlombok:lombok:1.18.42'
                  annotationProcessor 'com.google.auto.service:auto-service:1.1.1', 'org.projectlombok:lombok:1.18.42'
                }
                compileJava.options.compilerArgs += ['-Xlint:all', '-Werror']
                """)
            .declare(
                Codecs.withWrongId("Gzip"),
                Codecs.plain("Hand"),
                "@com.google.auto.service.AutoService(Codec.class) " + Codecs.plain("Auto"),
                "@ServiceProvider(position = 1) public enum Fast implements Codec { LZ; public String id() { return name(); } }",
                "@ServiceProvider @lombok.NoArgsConstructor @lombok.AllArgsConstructor public class Zstd implements Codec { int level; public String id() { return \"ZSTD\"; } }",
                "class User { Object codecs = CodecLoader.load(); }",
                OTHER.formatted(1));
    gradle.project().write(Gradle.SERVICES + "p.Codec", "p.Hand\n");

    gradle.run("check" + flags).assertFailed().assertFindings("ServiceIdPattern");
    gradle.run("spindleFix" + flags).assertSucceeded();
    gradle.run("build" + flags).assertSucceeded().assertFindings();
    Jdks.java(release, folder, "-cp", "build/libs/app.jar", "p.Codec")
        .assertSays("[LZ, GZIP, ZSTD, AUTO, HAND]");
    gradle
        .run("build" + flags)
        .assertSays(":compileJava UP-TO-DATE", ":spindleExamineSources UP-TO-DATE");

    assertThat(gradle.declare(OTHER.formatted(2)).recompiledBy("classes" + flags))
        .containsExactly("Other");
    gradle.declare("@com.google.auto.service.AutoService(Codec.class) " + Codecs.plain("Gzip"));
    assertThat(gradle.delete("Fast").loaded()).isEqualTo("[ZSTD, AUTO, GZIP, HAND]");
  }

  @Test
  void aFlawStopsTheJarAndTheLastAnnotationTakesItsEntryAlong() {
    Gradle gradle =
        Gradle.withPlugin(folder)
            .append(toolchain(11))
            .declare(
                Codecs.SERVICE.replaceAll("@Service\\w+\\([^)]*\\)", ""),
                Codecs.annotated("Gzip").replace("public class", "class"));
    gradle.run("jar").assertFailed().assertSays("Gzip is not public");

    assertThat(gradle.declare(Codecs.annotated("Gzip")).loaded()).isEqualTo("[GZIP]");
    gradle.declare("class Broken { int i = \"\"; }").run("jar").assertFailed();
    assertThat(gradle.delete("Broken").loaded()).isEqualTo("[GZIP]");

    gradle.declare(Codecs.plain("Gzip"));
    for (String name : List.of("Codec", "Gzip")) {
      gradle.project().edit("src/main/java/p/" + name + ".java", "import dev.spindle.*;", "");
    }
    assertThat(gradle.loaded()).isEqualTo("[]");
    assertThat(gradle.project().path("build/classes/java/main/META-INF")).doesNotExist();
  }

  @Test
  void aGeneratorThatTheScriptDeclaresAndNames() {
    Gradle gradle =
        withCodecs(folder, toolchain(8))
            .append(
                """
                dependencies { annotationProcessor 'dev.spindle:spindle-generator:%s' }
                compileJava.options.compilerArgs += ['-processor', 'dev.spindle.generator.SpindleProcessor']
                """
                    .formatted(Gradle.VERSION))
            .declare(Codecs.annotated("Gzip"), "class User { Object all = CodecLoader.load(); }");

    assertThat(gradle.loaded()).isEqualTo("[GZIP]");
  }

  @Test
  void generatedSourcesAsARootAndATaskOfTheScript() {
    Gradle gradle =
        withCodecs(folder, toolchain(8))
            .append(
                """
                sourceSets.main.java.srcDir 'build/generated/sources/annotationProcessor/java/main'
                tasks.register('compileExtra', JavaCompile) {
                  source = 'src/extra'
                  classpath = configurations.compileClasspath
                  destinationDirectory = file('build/extra')
                  options.annotationProcessorPath = configurations.annotationProcessor
                }
                """)
            .declare(
                "@ServiceProvider public enum Fast implements Codec { LZ; public String id() { return name(); } }",
                Codecs.annotated("Gzip"))
            .declareIn("src/extra", "@ServiceProvider public class Extra implements Cloneable {}");
    assertThat(gradle.loaded()).isEqualTo("[LZ, GZIP]");
    gradle.project().edit("src/main/java/p/Gzip.java", "GZIP", "ZIP");
    assertThat(gradle.loaded()).isEqualTo("[LZ, ZIP]");

    gradle.run("compileExtra").assertSucceeded();
    assertThat(gradle.project().entriesOf("build/extra/META-INF/services/java.lang.Cloneable"))
        .containsExactly("p.Extra");
  }

  @Test
  void aTaskOfTheScriptWithAnOlderJdkThanTheSourceSetHas() {
    assertThat(Jdks.homeOf(8)).isNotEmpty();
    Gradle gradle =
        withCodecs(
                folder,
                """
                tasks.register('compileExtra', JavaCompile) {
                  source = 'src/extra'
                  classpath = configurations.compileClasspath
                  destinationDirectory = file('build/extra')
                  options.annotationProcessorPath = configurations.annotationProcessor
                  javaCompiler = javaToolchains.compilerFor { languageVersion = JavaLanguageVersion.of(8) }
                  sourceCompatibility = targetCompatibility = '8'
                }
                """)
            .declareIn("src/extra", "@ServiceProvider public class Extra implements Cloneable {}");

    gradle.run("compileExtra").assertSucceeded();
    assertThat(gradle.project().entriesOf("build/extra/META-INF/services/java.lang.Cloneable"))
        .containsExactly("p.Extra");

    // No check follows that task, so a provider that is passed over has to fail it.
    gradle.project().edit("src/extra/p/Extra.java", "public class", "class");
    gradle.run("compileExtra").assertFailed().assertSays("Extra is not public");
  }

  @Test
  void aServiceOnTheBootClassPath() {
    Gradle gradle =
        withCodecs(folder, toolchain(8))
            .append(
                """
                sourceSets { host }
                compileJava.options.bootstrapClasspath = files('%s/jre/lib/rt.jar', sourceSets.host.java.classesDirectory)
                """
                    .formatted(Jdks.homeOf(8)))
            .declareIn("src/host/java", "public interface Hook {}")
            .declare("@ServiceProvider public class Mine implements Hook {}");

    gradle.run("spindleCheck").assertSucceeded().assertNeverSays("Findings may be missing");

    assertThat(gradle.project().entriesOf("build/classes/java/main/META-INF/services/p.Hook"))
        .containsExactly("p.Mine");
  }

  @Test
  void theManualsMatrixRunsTheTestsOnAnOldJvm() {
    Gradle gradle = withCodecs(folder, "").declare(Codecs.annotated("Gzip"));
    gradle
        .project()
        .delete("build.gradle")
        .write(
            "build.gradle.kts",
            """
            plugins { java; id("dev.spindle") version "%s" }
            dependencies { testImplementation("junit:junit:4.13.2") }
            tasks.test { testLogging.showStandardStreams = true }
            %s
            """
                .formatted(
                    Gradle.VERSION,
                    Manual.codeBlock(
                        "docs/java-8-and-11.md", "## Test on several JDKs", "kotlin")));
    gradle.declareIn(
        "src/test/java",
        "public class CodecTest { @org.junit.Test public void loads() { System.out.println(CodecLoader.load().get(0).id() + \" on \" + System.getProperty(\"java.home\")); } }");

    gradle.run("test -PtestJdk=8").assertSucceeded().assertSays("GZIP on " + Jdks.homeOf(8));
  }

  /** Gradle 9 itself needs JDK 17. */
  @ParameterizedTest
  @ValueSource(ints = {8, 11})
  @EnabledIfSystemProperty(named = "gradle.variable", matches = "GRADLE8_HOME")
  void theDaemonItselfOnAnOldJdk(int release) {
    String daemon = " -Dorg.gradle.jvmargs=-Xmx512m -Dorg.gradle.java.home=" + Jdks.homeOf(release);
    Gradle gradle =
        Gradle.empty(folder, "")
            .script("", "id 'java'\n" + Gradle.PLUGIN, "spindle { role = 'library' }");
    gradle.project().write("src/main/java/A.java", "public class A implements Cloneable {}");

    for (int build = 0; build < 2; build++) {
      assertThat(gradle.run("build" + daemon).assertSucceeded().output().lines())
          .filteredOn(line -> line.contains("Spindle"))
          .containsExactly(
              "warning: Spindle has not checked app: Gradle runs on JDK %d, and Spindle needs JDK 17 or later"
                  .formatted(release));
    }
    gradle.run("spindleFix" + daemon).assertFailed().assertSays("Spindle cannot run spindleFix");

    gradle.project().edit("src/main/java/A.java", "public", "@dev.spindle.ServiceProvider public");
    gradle
        .run("jar" + daemon)
        .assertFailed()
        .assertSays("Spindle cannot generate for the annotations of app", "needs JDK 17");
  }
}
