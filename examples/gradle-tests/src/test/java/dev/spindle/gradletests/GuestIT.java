package dev.spindle.gradletests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.spindle.testing.Manual;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds that pass without the plugin, and must pass alike with it. */
class GuestIT {
  private static final String JAVA = "id 'java'\n" + Gradle.PLUGIN;
  private static final String GUAVA = "com.google.guava:guava:32.0.1-jre";

  @TempDir Path folder;

  /** A service with a hand-written entry, and no annotation. */
  static Gradle handWritten(Gradle gradle) {
    gradle
        .project()
        .write("src/main/java/p/Codec.java", "package p; public interface Codec {}")
        .write("src/main/java/p/Json.java", "package p; public class Json implements Codec {}")
        .write(Gradle.SERVICES + "p.Codec", "p.Json\n");
    return gradle;
  }

  private Gradle project(String script) {
    return handWritten(Gradle.empty(folder, "").script("", JAVA, script));
  }

  /** Shows that the checks really run in this build. */
  private static void assertChecks(Gradle gradle, String arguments) {
    gradle.run(arguments).assertClean();
    gradle.project().write(Gradle.SERVICES + "p.Codec", "p.Jsno\n");
    gradle.run(arguments).assertFailed().assertSays("[ServiceFileEntry]");
    gradle.project().write(Gradle.SERVICES + "p.Codec", "p.Json\n");
  }

  @Tag("main")
  @Test
  void aLockFileNeitherReachesSpindlesToolsNorRecordsThem() {
    String script = "dependencyLocking { lockAllConfigurations(); lockMode = LockMode.STRICT }";
    Gradle gradle = project(script).script("", "id 'java'", script);
    gradle.run("dependencies --write-locks").assertSucceeded();
    String locks = gradle.project().read("gradle.lockfile");

    assertChecks(gradle.script("", JAVA, script), "build");
    gradle.project().delete(Gradle.SERVICES + "p.Codec", "src/main/java/p/Json.java");
    assertThat(gradle.declare(Codecs.SERVICE, Codecs.annotated("Gzip")).loaded())
        .isEqualTo("[GZIP]");
    gradle.run("build dependencies --write-locks").assertClean();
    assertThat(gradle.project().read("gradle.lockfile")).isEqualTo(locks);
  }

  @Test
  void aLockFileThatAReleaseWroteStillHolds() {
    Gradle gradle =
        Gradle.withPlugin(folder)
            .append("dependencyLocking.lockAllConfigurations()")
            .declare(Codecs.annotated("Gzip"));
    gradle
        .project()
        .write(
            "gradle.lockfile",
            """
            com.google.errorprone:error_prone_check_api:2.42.0=spindleWorkerMain,spindleWorkerTest
            dev.spindle:spindle-annotations:%s=annotationProcessor,compileClasspath,spindleWorkerMain,testAnnotationProcessor,testCompileClasspath
            dev.spindle:spindle-generator:%1$s=annotationProcessor,spindleWorkerMain,testAnnotationProcessor
            empty=runtimeClasspath,testRuntimeClasspath
            """
                .formatted(Gradle.VERSION));
    gradle.run("build").assertClean();
    gradle
        .append("dependencies { implementation '%s' }".formatted(GUAVA))
        .run("build")
        .assertFailed()
        .assertSays("lock state");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "resolutionStrategy.failOnVersionConflict(); resolutionStrategy.failOnNonReproducibleResolution()",
        "resolutionStrategy.force 'com.google.guava:guava:18.0'",
        "exclude group: 'com.google.guava'; exclude group: 'dev.spindle'",
        "transitive = false"
      })
  void rulesForEveryConfigurationDoNotReachTheTools(String rule) {
    Gradle gradle = project("configurations.configureEach { %s }".formatted(rule));
    assertChecks(gradle, "check");
    gradle.declare(
        "@ServiceProvider public class Task implements Runnable { public void run() {} }");
    gradle.run("check").assertClean().assertSays("2 providers");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dependencies { annotationProcessor lombok }",
        "configurations { own }; dependencies { own lombok }; compileJava.options.annotationProcessorPath = configurations.own",
        "dependencies { annotationProcessor lombok }; java.toolchain.languageVersion = JavaLanguageVersion.of(11)"
      })
  void aStrictCompilerGetsNoOptionThatNothingTakes(String script) {
    assumeTrue(
        !script.contains("of(11)") || System.getenv("JDK11_HOME") != null, "JDK11_HOME is not set");
    Gradle gradle =
        project(
            """
            def lombok = 'org.projectlombok:lombok:1.18.42'
            dependencies { compileOnly lombok }
            compileJava.options.compilerArgs += '-Werror'
            """
                + script);
    gradle
        .project()
        .write(
            "src/main/java/p/Bean.java",
            "package p; @lombok.Data class Bean { int size; int twice() { return 2 * getSize(); } }");
    assertChecks(gradle, "build");
  }

  @Test
  void theGeneratorJoinsAProcessorPathOfTheProjectsOwn() {
    Gradle gradle =
        Gradle.withPlugin(folder)
            .append(
                "compileJava { options.annotationProcessorPath = files(); options.compilerArgs += '-Werror' }")
            .declare(Codecs.annotated("Gzip"), Codecs.annotated("Zstd"));
    assertThat(gradle.loaded()).isEqualTo("[GZIP, ZSTD]");
    assertThat(gradle.delete("Gzip").loaded()).isEqualTo("[ZSTD]");
    gradle.run("check").assertClean();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --configuration-cache"})
  void spindleWaitsForWhatTheCompilerWaitsFor(String option) {
    Gradle gradle =
        project(
            """
            def code = tasks.register('code', Sync) { from 'templates'; into 'build/gen' }
            def data = tasks.register('data', Sync) { from 'data'; into 'build/data' }
            def testData = tasks.register('testData', Sync) { from 'data'; into 'build/test-data' }
            sourceSets.main { java.srcDir 'build/gen'; resources.srcDir 'build/data' }
            sourceSets.test.resources.srcDir 'build/test-data'
            compileJava.dependsOn code
            processResources.dependsOn data
            processTestResources.dependsOn testData
            """);
    gradle
        .project()
        .write("templates/p/Bson.java", "package p; public class Bson implements Codec {}")
        .write("data/notes.txt", "")
        .write(Gradle.SERVICES + "p.Codec", "p.Bson\n");
    gradle
        .run("spindleFix" + option)
        .assertSucceeded()
        .assertSays("Changed no file")
        .assertNeverSays("There is no class");
    gradle.run("clean spindleFix build spindleAudit" + option).assertSucceeded();
    assertThat(gradle.project().read(Gradle.SERVICES + "p.Codec")).isEqualTo("p.Bson\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --configuration-cache"})
  void annotationsInGeneratedSourcesAloneAreServed(String option) {
    Gradle gradle =
        Gradle.empty(folder, "")
            .script(
                "",
                JAVA,
                "sourceSets.main.java.srcDir(tasks.register('code', Sync) { from 'templates'; into 'build/gen' })")
            .append("compileTestJava.options.compilerArgs += '-Werror'")
            .declareIn("templates", Codecs.SERVICE, Codecs.annotated("Gzip"));
    gradle.project().write("src/test/java/p/User.java", "package p; class User { Codec codec; }");
    gradle.run("build testClasses javadoc -x test" + option).assertSucceeded().assertFindings();
    assertThat(gradle.loadedFrom("build/libs/app.jar")).isEqualTo("[GZIP]");

    gradle
        .project()
        .write("templates/p/Codec.java", "package p; interface Codec {}")
        .delete("templates/p/Gzip.java");
    gradle.run("build -x test" + option).assertClean();
    assertThat(gradle.project().snapshot("build/classes/java/main").keySet())
        .containsExactly("p/Codec.class");
  }

  @Tag("main")
  @ParameterizedTest
  @ValueSource(strings = {"", " --configuration-cache"})
  void checkRunsNothingThatTheBuildLeftOut(String option) {
    Gradle gradle =
        project(
            """
            sourceSets { samples }
            dependencies { samplesImplementation 'dev.spindle:absent:1' }
            tasks.register('samplesJar', Jar) { archiveClassifier = 'samples'; from sourceSets.main.output, sourceSets.samples.output }
            tasks.register('fatJar', Jar) { archiveClassifier = 'all'; from sourceSets.main.output; doFirst { throw new Error() } }
            """);
    gradle
        .project()
        .write("src/samples/java/Broken.java", "class Broken {")
        .write("src/test/java/BrokenTest.java", "class BrokenTest {");
    gradle
        .run("build -x test" + option)
        .assertClean()
        .assertSays("does not compile: test, samples", "does not package: fatJar, samplesJar")
        .assertNeverSays("compileSamplesJava", "compileTestJava");
    gradle.run("sCh" + option).assertFailed();
  }

  @Test
  void aSourceSetIsCheckedWhereTheBuildCompilesIt() {
    Gradle gradle =
        Gradle.withPlugin(folder)
            .append("sourceSets { extra { compileClasspath += main.output } }")
            .declareIn("src/extra/java", Codecs.withWrongId("Extra"));
    gradle.run("check").assertClean();
    gradle.run("extraClasses").assertClean();
    gradle.run("check extraClasses").assertFailed().assertFindings("ServiceIdPattern");
    gradle.run("check").assertClean();
  }

  @ParameterizedTest
  @CsvSource({
    "compileJava.inputs.files processResources, false",
    "compileJava.dependsOn processResources, true",
    "compileJava.dependsOn tasks.register('between') { dependsOn processResources }, false",
    "sourceSets.main.output.classesDirs.from files('build/late').builtBy(tasks.register('late') { dependsOn classes }), false"
  })
  void noOrderOfTheProjectsTasksBecomesACycle(String script, boolean isolated) {
    Gradle gradle = project(script);
    gradle.project().write(Gradle.SERVICES + "p.Codec", "p.Jsno\n");
    gradle
        .run("spindleFix build -Dorg.gradle.unsafe.isolated-projects=" + isolated)
        .assertClean()
        .assertSays("Changed 1 file");
  }

  @Test
  void checksumsAreRecordedForToolsThatNothingNeedsYet() {
    Gradle gradle = Gradle.empty(folder, "").script("", JAVA, "");
    gradle.project().write("src/main/java/A.java", "class A {}");
    gradle.run("--write-verification-metadata sha256 build").assertSucceeded();
    gradle.declare(Codecs.SERVICE, Codecs.withWrongId("Gzip"));
    gradle.run("check").assertFindings("ServiceIdPattern").assertNeverSays("verification failed");
  }

  @Test
  void aRootWithoutSourcesKeepsItsOwnTasks() {
    Gradle.empty(folder, "include 'lib'")
        .script("", Gradle.PLUGIN, "tasks.register('clean', Delete) { delete 'build' }")
        .script("lib", "id 'java'\nid 'dev.spindle'", "")
        .declareIn("lib/src/main/java", Codecs.SERVICE, Codecs.withWrongId("Gzip"))
        .run("clean :spindleReport")
        .assertSucceeded()
        .assertSays("1 error");
  }

  @Test
  void anArchiveMayWaitForCheck() {
    Gradle gradle = project("jar.dependsOn check");
    gradle.run("build").assertClean().assertSays("app.jar: No findings");
    gradle
        .append("jar.exclude 'p/Json.class'")
        .run("check")
        .assertFailed()
        .assertSays("[ProviderMissing]");
  }

  @Test
  void anArgumentMayComeFromATaskUnderTheConfigurationCache() {
    Gradle gradle = handWritten(Gradle.empty(folder, ""));
    gradle
        .project()
        .write(
            "build.gradle.kts",
            """
            plugins { java; id("dev.spindle") version "%s" }
            abstract class Write : DefaultTask() {
              @get:OutputFile abstract val file: RegularFileProperty
              @TaskAction fun write() = file.get().asFile.writeText("-Xlint:all")
            }
            class Read(@get:InputFile @get:PathSensitive(PathSensitivity.NONE) val file: Provider<RegularFile>) : CommandLineArgumentProvider {
              override fun asArguments() = listOf(file.get().asFile.readText())
            }
            val write = tasks.register<Write>("write") { file = layout.buildDirectory.file("option") }
            tasks.compileJava {
              options.compilerArgumentProviders.add(Read(write.flatMap { it.file }))
              options.compilerArgumentProviders.add(CommandLineArgumentProvider { listOf("-XDtask=$name") })
            }
            """
                .formatted(Gradle.VERSION));
    gradle.run("jar --configuration-cache").assertClean();
    gradle.run("clean spindleFix --configuration-cache").assertClean();
    assertChecks(gradle, "clean build --configuration-cache");
  }

  @Tag("main")
  @Test
  void projectsStayIsolated() {
    Gradle gradle =
        Gradle.empty(folder, "include 'lib', 'plain'")
            .script("", JAVA, "dependencies { implementation project(':lib') }")
            .script("lib", "id 'java-library'\nid 'dev.spindle'", "")
            .script("plain", "id 'java'", "")
            .declareIn("lib/src/main/java", Codecs.SERVICE, Codecs.withWrongId("Gzip"))
            .declare(Codecs.annotated("Zstd"));
    String isolated = " -Dorg.gradle.unsafe.isolated-projects=true";
    gradle.run(":spindleReport" + isolated).assertSucceeded().assertSays("1 error");
    gradle.run("spindleFix build" + isolated).assertSucceeded().assertSays("Changed 1 file");

    gradle
        .declareIn("lib/src/main/java", "class Broken {")
        .run(":spindleReport" + isolated)
        .assertFailed();
    assertThat(folder.resolve("build/spindle/all/spindle.sarif")).doesNotExist();
  }

  @Test
  void aProjectCompilesAgainstAnnotatedClassesWithoutAWarning() {
    String strict =
        "tasks.withType(JavaCompile).configureEach { options.compilerArgs += ['-Xlint:all', '-Werror'] }\n";
    Gradle gradle =
        Gradle.empty(folder, "include 'lib'")
            .script("", "id 'java'", strict + "dependencies { implementation project(':lib') }")
            .script("lib", JAVA, strict)
            .declareIn("lib/src/main/java", Codecs.SERVICE);
    gradle
        .project()
        .write("src/main/java/User.java", "class User { p.Codec codec; }")
        .write("lib/src/test/java/User.java", "class User { p.Codec codec; }");
    gradle.run("classes testClasses --parallel").assertClean();
  }

  @Test
  void withoutItsRepositorySpindleOnlyWarns() {
    Gradle gradle = project("repositories { maven { url = uri('empty') } }");
    gradle
        .run("build --configuration-cache")
        .assertSucceeded()
        .assertSays("has checked nothing", "dev.spindle:spindle-");
    gradle.run("spindleCheck").assertFailed();
  }

  @Tag("main")
  @Test
  void whatIsBuiltAfterAFixHasIt() {
    Gradle gradle =
        Gradle.withPlugin(folder)
            .append("java.withSourcesJar()")
            .declare(Codecs.withWrongId("Gzip"));
    gradle.run("jar --no-watch-fs").assertSucceeded();
    gradle
        .append("tasks.register('backUp', Zip) { from sourceSets.main.allSource }")
        .run("backUp sourcesJar spindleFix jar --no-watch-fs")
        .assertSucceeded();
    assertThat(gradle.loadedFrom("build/libs/app.jar")).isEqualTo("[GZIP]");
  }

  @Test
  void anIdeGetsNoFolderOfSpindlesAsALibrary() {
    Gradle gradle =
        Gradle.with(folder, "id 'eclipse'\n" + JAVA + "\nid 'idea'", "")
            .declare(Codecs.annotated("Gzip"));
    gradle.run("build eclipse idea").assertSucceeded();
    assertThat(List.of(gradle.project().read(".classpath"), gradle.project().read("app.iml")))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("spindle-annotations")
                    .doesNotContain("spindle/services"));
  }

  @Test
  void anOldGradleIsTurnedAwayInOneLine() {
    project("");
    Distribution.at("GRADLE7_HOME")
        .run(folder, List.of("build"))
        .assertFailed()
        .assertSays("Spindle's plugin needs Gradle 7.6 or later, and this is 7.4.2");
  }

  @Tag("main")
  @Test
  void thePluginPassesGradlesOwnValidation() {
    Path jar =
        Manual.CHECKOUT.resolve(
            "ide-hints/gradle-plugin/target/spindle-gradle-plugin-%s.jar"
                .formatted(Gradle.VERSION));
    Gradle gradle =
        Gradle.empty(folder, "")
            .script(
                "",
                "id 'java-gradle-plugin'",
                """
                def unpack = tasks.register('unpack', Sync) { from zipTree('%s'); include 'dev/spindle/gradle/**'; exclude '**/shaded/**'; into 'build/plugin' }
                validatePlugins { enableStricterValidation = true; failOnWarning = true; classes.setFrom(unpack); classpath.from('%1$s') }
                """
                    .formatted(jar.toUri()));
    gradle.run("validatePlugins").assertSucceeded().assertNeverSays("validatePlugins NO-SOURCE");
  }
}
