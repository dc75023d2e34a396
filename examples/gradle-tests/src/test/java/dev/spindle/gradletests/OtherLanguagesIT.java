package dev.spindle.gradletests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Providers that another compiler takes, or that only the run time has. */
class OtherLanguagesIT {
  private static final String KOTLIN =
      "id 'org.jetbrains.kotlin.jvm' version '2.2.21'\n" + Gradle.PLUGIN;
  private static final String KAPT = KOTLIN + "\nid 'org.jetbrains.kotlin.kapt' version '2.2.21'";
  private static final String FILE = Gradle.SERVICES + "p.Codec";
  private static final String IN_KOTLIN = "src/main/kotlin/Codecs.kt";
  private static final String LZMA =
      "package p\n@dev.spindle.ServiceProvider class Lzma : Codec { override fun id() = \"LZMA\" }";

  @TempDir Path folder;

  private List<String> packaged() {
    try (ZipFile jar = new ZipFile(folder.resolve("build/libs/app.jar").toFile())) {
      return new String(
              jar.getInputStream(jar.getEntry("META-INF/services/p.Codec")).readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Tag("main")
  @ParameterizedTest
  @CsvSource({"src/main/groovy, p/Bson.java", "scripts, All.groovy"})
  void aListedClassOfGroovysCompilerIsKeptAndJudged(String root, String file) {
    Gradle gradle =
        GuestIT.handWritten(
            Gradle.empty(folder, "")
                .script(
                    "",
                    "id 'groovy'\n" + Gradle.PLUGIN,
                    "dependencies { implementation localGroovy() }\nsourceSets.main.groovy.srcDir 'scripts'"));
    String source = "package p; public class Bson implements Codec { %s }";
    gradle.project().write(root + "/" + file, source.formatted("")).write(FILE, "p.Bson\n");
    gradle.run("spindleFix spindleCheck").assertSucceeded().assertSays("Changed no file");
    assertThat(gradle.project().read(FILE)).isEqualTo("p.Bson\n");

    gradle.project().write(root + "/" + file, source.formatted("public Bson(int level) {}"));
    gradle.run("spindleCheck").assertFailed().assertSays("[ServiceFileEntry]", "constructor");
  }

  @Test
  void aListedClassOfTheRunTimeIsKept() {
    Gradle gradle =
        GuestIT.handWritten(
            Gradle.empty(folder, "include 'lib'")
                .script(
                    "",
                    "id 'java'\n" + Gradle.PLUGIN,
                    "dependencies { runtimeOnly project(':lib') }")
                .script("lib", "id 'java'", "dependencies { compileOnly project(':') }"));
    gradle
        .project()
        .write("lib/src/main/java/p/Bson.java", "package p; public class Bson implements Codec {}")
        .write(FILE, "p.Bson\n");
    gradle
        .run("spindleFix")
        .assertSucceeded()
        .assertSays("Changed no file", "lib.jar, which this build has not");
    gradle.run("check").assertSucceeded().assertNeverSays("[ServiceFileEntry]");
    gradle.project().write(FILE, "p.Bson\np.Jsno\n");
    gradle.run("spindleFix").assertSucceeded();
    assertThat(gradle.project().read(FILE)).isEqualTo("p.Bson\np.Json\n");

    gradle
        .project()
        .write("lib/src/main/java/p/Gson.java", "package p; public class Gson implements Codec {}")
        .write(FILE, "p.Bson\np.Gson\n");
    gradle.run("spindleFix").assertSucceeded().assertSays("Changed no file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sourceSets { extra { java.srcDirs = ['more']; compileClasspath += main.output } }; jar.from sourceSets.extra.output",
        "sourceSets.main.output.dir('build/more', builtBy: tasks.register('more', JavaCompile) { source 'more'; classpath = files(compileJava.destinationDirectory); destinationDirectory = file('build/more') })",
        "apply plugin: 'groovy'; dependencies { implementation localGroovy() }; sourceSets.main.groovy.srcDir tasks.register('more', Sync) { from 'more'; into 'build/more' }"
      })
  void aListedClassOfALaterTaskIsKept(String script) {
    Gradle gradle =
        GuestIT.handWritten(
            Gradle.empty(folder, "").script("", "id 'java'\n" + Gradle.PLUGIN, script));
    gradle
        .project()
        .write("more/p/Bson.java", "package p; public class Bson implements Codec {}")
        .write(FILE, "p.Bson\n");
    gradle.run("spindleFix").assertSucceeded().assertSays("Changed no file");
    gradle.run("build").assertSucceeded().assertNeverSays("There is no class");
  }

  @Test
  void underKaptTheLastAnnotationTakesItsEntryAlong() {
    Gradle gradle = Gradle.with(folder, KAPT, "").declare(Codecs.annotated("Gzip"));
    assertThat(gradle.loaded()).isEqualTo("[GZIP]");
    gradle
        .delete("Gzip")
        .project()
        .write("src/main/java/p/Codec.java", "package p; public interface Codec {}");
    gradle.run("build").assertClean();
    assertThat(gradle.project().snapshot("build/tmp/kapt3/classes")).isEmpty();
    gradle.run("jar").assertSays("kaptKotlin SKIPPED");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "dependencies { kapt 'com.google.auto.service:auto-service:1.1.1' }",
        "dependencies { kapt 'dev.spindle:spindle-generator:VERSION' }"
      })
  void withKaptBothLanguagesSimplyWork(String script) {
    Gradle gradle =
        Gradle.with(folder, KAPT, script.replace("VERSION", Gradle.VERSION))
            .declare(Codecs.annotated("Gzip"), Codecs.plain("Hand"));
    gradle
        .project()
        .write(IN_KOTLIN, LZMA + "\nval all = CodecLoader.load()")
        .write(FILE, "p.Hand\n");
    gradle.run("build --configuration-cache").assertClean();
    assertThat(packaged()).containsExactly("p.Gzip", "p.Lzma", "p.Hand");

    gradle.project().edit(IN_KOTLIN, "class Lzma", "class Xz");
    gradle
        .declare(Codecs.withWrongId("Zstd"))
        .run("check --configuration-cache")
        .assertFailed()
        .assertFindings("ServiceIdPattern");
    gradle.delete("Gzip").run("spindleFix build").assertSucceeded().assertSays("Changed 1 file");
    assertThat(packaged()).containsExactly("p.Xz", "p.Zstd", "p.Hand");

    gradle.project().edit(IN_KOTLIN, "class Xz", "class Xz(val level: Int)");
    gradle.run("jar").assertFailed().assertSays("[ServiceProviderInstantiation]");
  }

  @Test
  void withoutKaptJavaWorksAndKotlinIsNamed() {
    Gradle gradle = Gradle.with(folder, KOTLIN, "").declare(Codecs.annotated("Gzip"));
    gradle.project().write(IN_KOTLIN, LZMA);
    gradle.run("jar").assertSucceeded().assertSays("Apply the plugin org.jetbrains.kotlin.kapt");
    assertThat(packaged()).containsExactly("p.Gzip");
    gradle.run("check").assertFailed().assertSays("p.Lzma");
  }
}
