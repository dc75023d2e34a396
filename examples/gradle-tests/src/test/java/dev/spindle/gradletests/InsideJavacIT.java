package dev.spindle.gradletests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Manual;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checks in Gradle's own javac, without the plugin, as the manual sets them up. */
class InsideJavacIT {
  @TempDir Path folder;

  private Gradle project() {
    return Gradle.with(
        folder,
        "id 'java'",
        Manual.codeBlock("docs/gradle.md", "## Without the plugin", "groovy")
            + Manual.codeBlock("docs/gradle.md", "To run the checks", "groovy"));
  }

  @Test
  void aPartialCompilationFindsAFaultAndRaisesNoFalseAlarm() {
    Gradle gradle =
        project().declare(Codecs.annotated("Gzip"), Codecs.annotated("Zstd"), "class Other {}");
    gradle
        .project()
        .write(
            "src/main/java/module-info.java",
            "module m { requires static dev.spindle; uses p.Codec; provides p.Codec with p.Gzip, p.Zstd; }");
    gradle.run("classes").assertClean();
    gradle
        .declare("class Other { int i; }")
        .run("classes --info")
        .assertClean()
        .assertNeverSays("Full recompilation");
    gradle
        .declare(Codecs.withWrongId("Zstd"))
        .run("classes")
        .assertFailed()
        .assertSays("[ServiceIdPattern]");
    gradle.declare(Codecs.annotated("Zstd") + " ").run("classes").assertClean();
    assertThat(gradle.loaded()).isEqualTo("[GZIP, ZSTD]");
  }

  @Test
  void theKotlinLinesWorkToo() {
    Gradle gradle = Gradle.empty(folder, "").declare(Codecs.SERVICE, Codecs.withWrongId("Gzip"));
    gradle
        .project()
        .write(
            "build.gradle.kts",
            "plugins { java }\n"
                + Manual.codeBlock("docs/gradle.md", "## Without the plugin", "kotlin")
                + Manual.codeBlock("docs/gradle.md", "To run the checks", "kotlin"));
    gradle.run("classes").assertFailed().assertSays("[ServiceIdPattern]");
  }

  @Test
  void patchModeMigrates() {
    Gradle gradle =
        project()
            .append(
                "dependencies { compileOnly 'com.google.auto.service:auto-service-annotations:1.1.1' }")
            .declare("@com.google.auto.service.AutoService(Codec.class) " + Codecs.plain("Gzip"));
    Distribution.tested()
        .run(
            folder,
            List.of(
                "clean",
                "compileJava",
                "-Perrorprone=-XepPatchChecks:SpindleMigration -XepPatchLocation:IN_PLACE"))
        .assertSucceeded();

    assertThat(gradle.project().read("src/main/java/p/Gzip.java")).doesNotContain("AutoService");
    assertThat(gradle.loaded()).isEqualTo("[GZIP]");
  }
}
