package dev.spindle.gradletests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Command;
import dev.spindle.testing.Manual;
import dev.spindle.testing.ReadmeProject;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tasks that check and fix. */
class ChecksIT {
  private static final String REPORT = "build/spindle/spindle.sarif";
  private static final String UNUSABLE = Codecs.annotated("Gzip").replace("public class", "class");

  @TempDir Path folder;

  @Tag("main")
  @ParameterizedTest
  @CsvSource({"kotlin, build.gradle.kts", "groovy, build.gradle"})
  void theReadmesLinesFindTheFaultAndMendIt(String language, String script) {
    Gradle gradle = Gradle.empty(folder, "");
    ReadmeProject.in(gradle.project(), "src/main/java")
        .write(script, Manual.codeBlock("README.md", "### Gradle", language));

    gradle
        .run("check")
        .assertFailed()
        .assertSays("Sha256.java:7: error: " + ReadmeProject.finding(), "gradle spindleFix");
    gradle.run("check").assertFailed().assertFindings("ServiceIdPattern");
    assertThat(gradle.project().read(REPORT))
        .contains(
            "\"ruleId\": \"ServiceIdPattern\"", "\"uri\": \"src/main/java/hashes/Sha256.java\"");

    Map<String, String> before = gradle.project().snapshot("src");
    gradle
        .run("spindleFix -Pspindle.dryRun")
        .assertSucceeded()
        .assertSays("+    return \"SHA-256\";");
    assertThat(gradle.project().snapshot("src")).isEqualTo(before);

    gradle.run("spindleFix").assertSucceeded().assertSays("Changed 1 file");
    gradle.run("build").assertClean();
    assertThat(gradle.project().read(REPORT)).doesNotContain("\"ruleId\"");
    Command.java(folder, "-cp", "build/libs/app.jar", "hashes.Main").assertSays("found SHA-256");
  }

  @Tag("main")
  @Test
  void aSecondRunIsUpToDateAndAnEditIsNot() {
    Gradle gradle =
        Gradle.withPlugin(folder).declare(Codecs.annotated("Gzip"), Codecs.plain("Hand"));
    gradle.project().write(Gradle.SERVICES + "p.Codec", "p.Hand\n");
    gradle.run("build").assertClean();
    gradle.run("build").assertClean().assertNeverSays(" executed");

    gradle.project().write(Gradle.SERVICES + "p.Codec", "p.Hnad\n");
    gradle.run("spindleCheck").assertFailed().assertFindings("ServiceFileEntry");
    gradle.run("spindleFix").assertSucceeded();
    assertThat(gradle.loaded()).isEqualTo("[GZIP, HAND]");

    gradle
        .project()
        .write("src/main/java/META-INF/services/java.lang.Runnable", "java.lang.Thread\n");
    gradle.run("spindleCheck").assertSays("[ServiceFile");
  }

  @Tag("main")
  @Test
  void onlyAnEditThatConcernsTheFindingsRunsTheChecks() {
    String keeps = "Spindle keeps its findings";
    String other = "src/main/java/p/Other.java";
    Gradle gradle =
        Gradle.withPlugin(folder).declare(Codecs.annotated("Gzip"), Codecs.plain("Hand"));
    gradle.project().write(other, "package p; class Other { Object make() { return null; } }");
    gradle.run("build").assertFindings("ForgottenProvider");

    gradle.project().edit(other, "null", "1");
    gradle.run("build --info").assertFindings("ForgottenProvider").assertSays(keeps);
    gradle.project().edit(other, "1", "new Hand()");
    gradle.run("build --info").assertSucceeded().assertFindings().assertNeverSays(keeps);
    gradle.project().edit(other, "new Hand()", "2");
    gradle.run("build").assertFindings("ForgottenProvider");
    gradle.project().write("src/main/resources/codecs.txt", "p.Hand");
    gradle.run("build").assertClean();
  }

  @Test
  void classesOutOfTheBuildCacheAreCheckedAgain() {
    String maker = "maker/src/main/java/p/Maker.java";
    Gradle gradle =
        Gradle.empty(folder, "include 'maker'")
            .script("maker", "id 'java'", "")
            .script(
                "",
                "id 'java'\n" + Gradle.PLUGIN,
                "dependencies { annotationProcessor project(':maker') }");
    gradle
        .project()
        .write("src/main/java/p/Plain.java", "package p; class Plain {}")
        .write(Gradle.SERVICES + "java.lang.Runnable", "p.Job\n")
        .write("maker/" + Gradle.SERVICES + "javax.annotation.processing.Processor", "p.Maker\n")
        .write(
            maker,
            """
            package p;
            import javax.annotation.processing.*;
            @SupportedAnnotationTypes("*")
            public class Maker extends AbstractProcessor {
              boolean done;
              public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> all, RoundEnvironment round) {
                if (!done) {
                  done = true;
                  try (java.io.Writer out = processingEnv.getFiler().createSourceFile("p.Job").openWriter()) {
                    out.write("package p; public class Job extends Thread { private Job() {} }");
                  } catch (java.io.IOException e) {
                    throw new java.io.UncheckedIOException(e);
                  }
                }
                return false;
              }
            }
            """);
    gradle.run("--build-cache :spindleCheck").assertFailed().assertFindings("ServiceFileEntry");
    gradle.project().edit(maker, "private Job", "public Job");
    gradle.run("--build-cache :spindleCheck").assertSucceeded();

    gradle.project().edit(maker, "public Job", "private Job");

    gradle
        .run("--build-cache :spindleCheck")
        .assertSays("> Task :compileJava FROM-CACHE")
        .assertFailed()
        .assertFindings("ServiceFileEntry");
  }

  @Test
  void aNoteFollowsTheServiceFilesOfAProjectWithoutSources() {
    String note = "has not checked the service files";
    Gradle gradle = Gradle.empty(folder, "").script("", "id 'java'\n" + Gradle.PLUGIN, "");
    gradle.run("spindleCheck").assertSucceeded().assertNeverSays(note);

    gradle.project().write(Gradle.SERVICES + "java.lang.Runnable", "java.lang.Thread\n");

    gradle.run("spindleCheck").assertSays(note);
  }

  @Tag("main")
  @Test
  void everyTaskRunsFromTheConfigurationCache() {
    Gradle gradle =
        Gradle.with(folder, "id 'java-library'\nid 'maven-publish'\n" + Gradle.PLUGIN, "")
            .declare(Codecs.withWrongId("Gzip"), Codecs.plain("Hand"));
    gradle.project().write(Gradle.SERVICES + "p.Codec", "p.Hand\n");
    String all = "spindleFix build spindleReport spindleServices --configuration-cache";
    gradle.run(all).assertSucceeded().assertSays("Configuration cache entry stored", "p.Hand");

    gradle.declare(Codecs.withWrongId("Zstd"));
    gradle
        .run(all)
        .assertSucceeded()
        .assertSays("Configuration cache entry reused", "Changed 1 file", "p.Zstd");
    assertThat(gradle.loadedFrom("build/libs/app.jar")).isEqualTo("[GZIP, ZSTD, HAND]");

    gradle.run("jar --configuration-cache").assertClean();
    gradle
        .declare(UNUSABLE)
        .run("jar --configuration-cache")
        .assertFailed()
        .assertSays("entry reused");
  }

  @Test
  void aProviderThatCannotBeRegisteredStopsABuildThatDoesNotCheck() {
    Gradle gradle = Gradle.withPlugin(folder).declare(Codecs.withWrongId("Zstd"));
    gradle.run("jar").assertClean();

    gradle.declare(Codecs.annotated("Zstd"), UNUSABLE);
    gradle.run("jar").assertFailed().assertFindings("ServiceProviderInstantiation");
    gradle.declare("class Other {}").run("jar --build-cache").assertFailed();
    gradle.run("clean jar --build-cache").assertFailed().assertSays("1 from cache");
    gradle.run("check").assertFailed().assertFindings("ServiceProviderInstantiation");
    assertThat(gradle.project().read(REPORT))
        .contains("\"ruleId\": \"ServiceProviderInstantiation\"");

    gradle
        .declare("@SuppressWarnings(\"ServiceProviderInstantiation\") " + UNUSABLE)
        .run("jar")
        .assertSucceeded();
    gradle.declare(Codecs.annotated("Gzip")).run("jar").assertClean();
  }

  @Test
  void theManualsKotlinSettingsApply() {
    Gradle gradle =
        Gradle.empty(folder, "")
            .declare(
                Codecs.SERVICE,
                "class Direct { Object all = ServiceLoader.load(Codec.class).iterator(); }");
    gradle
        .project()
        .write(
            "build.gradle.kts",
            Manual.codeBlock("README.md", "### Gradle", "kotlin")
                + Manual.codeBlock("docs/gradle.md", "## Settings", "kotlin"));
    gradle.run("check").assertFailed().assertFindings("ServiceLoaderBypass");
  }

  @Test
  void theManualsSettingsApply() {
    Gradle gradle =
        Gradle.withPlugin(folder)
            .append(Manual.codeBlock("docs/gradle.md", "## Settings", "groovy"))
            .declare("class Direct { Object all = ServiceLoader.load(Codec.class).iterator(); }");
    gradle.run("spindleCheck").assertFailed().assertFindings("ServiceLoaderBypass");
    gradle.append("spindle.excludedPaths = '.*/p/Direct.java'").run("check").assertClean();
    gradle
        .append("spindle.checks = [ServiceIdPatern: 'OFF']")
        .run("check")
        .assertFailed()
        .assertSays("ServiceIdPattern");
    gradle
        .append("spindle.checks = [ServiceIdPattern: 'loud']")
        .run("check")
        .assertFailed()
        .assertSays("must be OFF, WARN or ERROR");
  }

  @Test
  void aBuildThatJavacStopsLeavesNoReport() {
    Gradle gradle = Gradle.withPlugin(folder);
    gradle.run("check spindleReport").assertSucceeded();
    gradle.declareIn("src/test/java", "class Broken { int f() {} }").run("check").assertFailed();
    assertThat(folder.resolve(REPORT)).doesNotExist();
    assertThat(folder.resolve("build/spindle/all/spindle.sarif")).doesNotExist();

    gradle
        .declareIn("src/test/java", Codecs.withWrongId("Broken"))
        .run("spindleCheck")
        .assertFindings("ServiceIdPattern");
    gradle.project().delete("src/test/java/p/Broken.java");
    gradle.run("spindleCheck").assertClean();
  }

  @Test
  void aModuleIsMendedAndRunsOnTheModulePath() {
    Gradle gradle =
        Gradle.withPlugin(folder)
            .declare(Codecs.annotated("Gzip"), Codecs.annotated("Zstd"), "class Other {}");
    gradle
        .project()
        .write("src/main/java/module-info.java", "module m {\n  requires static dev.spindle;\n}\n");
    gradle.declareIn("src/test/java", Codecs.annotated("Fake"));
    gradle
        .run("spindleCheck")
        .assertFailed()
        .assertSays("[ModulePathMismatch]", "[ModuleMissingUses]");
    gradle.run("spindleFix").assertSucceeded();
    gradle
        .declare("class Other { int i; }")
        .run("assemble spindleCheck spindleAudit")
        .assertClean();
    Command.java(folder, "-p", "build/libs/app.jar", "-m", "m/p.Codec").assertSays("[GZIP, ZSTD]");

    gradle.delete("Zstd").run("classes").assertFailed();
    gradle.run("spindleFix assemble").assertSucceeded();
    Command.java(folder, "-p", "build/libs/app.jar", "-m", "m/p.Codec").assertSays("[GZIP]");
  }

  @Test
  void aStrictCompilerAndGeneratedSourcesAreKept() {
    Gradle gradle =
        Gradle.withPlugin(folder)
            .append(
                """
                compileJava.options.compilerArgs = ['-Xlint:all', '-Werror']
                compileJava.options.release = 11
                compileJava.options.encoding = 'ISO-8859-1'
                compileJava.source 'extra'
                sourceSets.main.java.srcDir(tasks.register('generate', Sync) { from 'templates'; into layout.buildDirectory.dir('made') })
                """)
            .declareIn("templates", "class Made {}")
            .declareIn("extra", "@interface Mine {}")
            .declare(
                "@Mine " + Codecs.withWrongId("Gzip").replace("@Override", "Made made; @Override"));
    gradle.run("check").assertFailed().assertFindings("ServiceIdPattern");
    gradle.run("spindleFix check").assertSucceeded();
    assertThat(gradle.loaded()).isEqualTo("[GZIP]");
  }

  @Test
  void aGeneratorThatIsTurnedOffIsReported() {
    Gradle.withPlugin(folder)
        .append("compileJava.options.compilerArgs += '-proc:none'")
        .declare(Codecs.annotated("Gzip"))
        .run("spindleCheck")
        .assertFailed()
        .assertSays("Gzip", "processor");
  }

  @Test
  void besideErrorProneEachFindingShowsOnce() {
    Gradle.withPlugin(folder)
        .append(
            """
            dependencies { annotationProcessor 'com.google.errorprone:error_prone_core:2.42.0' }
            compileJava.options.compilerArgs += ['-XDcompilePolicy=simple', '--should-stop=ifError=FLOW', '-Xplugin:ErrorProne -XepDisableAllChecks -Xep:MissingOverride -XepExcludedPaths:.*/Old.java']
            """)
        .declare(Codecs.withWrongId("Gzip").replace("@Override", ""), Codecs.withWrongId("Old"))
        .run("spindleCheck")
        .assertFindings("MissingOverride", "ServiceIdPattern");
  }

  @Test
  void aProjectWithoutServicesStartsNoChecks() {
    Gradle gradle =
        Gradle.empty(folder, "")
            .script(
                "", "id 'java'\n" + Gradle.PLUGIN, "spindle.jvmArguments = ['-XX:+NoSuchOption']");
    gradle.project().write("src/main/java/A.java", "class A {}");
    gradle.run("build spindleFix").assertClean();
    gradle
        .declare(Codecs.SERVICE)
        .run("check")
        .assertSucceeded()
        .assertSays("has checked nothing", "NoSuchOption");
    assertThat(gradle.project().read(REPORT)).contains("\"executionSuccessful\": false");
    gradle.run("spindleCheck").assertFailed().assertSays("NoSuchOption");
    gradle.declare(UNUSABLE).run("jar").assertFailed().assertSays("NoSuchOption");
  }

  @Test
  void everySourceSetIsCoveredInAnyOrderOfPlugins() {
    Gradle gradle =
        Gradle.with(
                folder,
                Gradle.PLUGIN + "\nid 'java-library'\nid 'java-test-fixtures'",
                """
                sourceSets { extra { compileClasspath += main.output } }
                configurations.compileOnly.extendsFrom configurations.annotationProcessor
                """)
            .declareIn("src/testFixtures/java", Codecs.withWrongId("Fake"))
            .declareIn("src/extra/java", Codecs.withWrongId("Extra"))
            .declareIn("src/test/java", Codecs.withWrongId("Stub"));
    gradle
        .run("spindleCheck")
        .assertFindings("ServiceIdPattern", "ServiceIdPattern", "ServiceIdPattern");
    gradle.run("spindleFix spindleCheck spindleAudit testFixturesJar").assertClean();
    assertThat(gradle.loadedFrom("build/libs/app.jar", "build/libs/app-test-fixtures.jar"))
        .isEqualTo("[FAKE]");
  }

  @Test
  void aForgottenProviderIsRegisteredWhenChosenAndAReaderCanBeNamed() {
    Gradle gradle =
        Gradle.withPlugin(folder).declare(Codecs.annotated("Gzip"), Codecs.plain("Hand"));
    gradle
        .run("spindleFix spindleCheck")
        .assertSucceeded()
        .assertSays("[ForgottenProvider]", "Changed no file");
    gradle.run("spindleFix -Pspindle.choose=ForgottenProvider").assertSucceeded();
    assertThat(gradle.loaded()).isEqualTo("[GZIP, HAND]");

    gradle.project().write(Gradle.SERVICES + "p.Codec", "fast=p.Hand\n");
    gradle.run("spindleCheck").assertFailed();
    gradle.append("spindle.readBy = ['own:p.Codec']").run("spindleCheck").assertClean();
  }
}
