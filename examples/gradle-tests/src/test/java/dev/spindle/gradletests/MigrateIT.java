package dev.spindle.gradletests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrateIT {
  private static final String AUTO_SERVICE =
      """
      dependencies {
        compileOnly 'com.google.auto.service:auto-service-annotations:1.1.1'
        annotationProcessor 'com.google.auto.service:auto-service:1.1.1'
        testCompileOnly 'com.google.auto.service:auto-service-annotations:1.1.1'
        testAnnotationProcessor 'com.google.auto.service:auto-service:1.1.1'
      }
      """;
  private static final String PROVIDER =
      "package p;\nimport com.google.auto.service.AutoService;\n@AutoService(Runnable.class)\npublic class %s implements Runnable { public void run() {} }\n";

  @TempDir Path folder;

  @Tag("main")
  @Test
  void everySourceSetKeepsItsProviders() {
    String plugins = "id 'java'\n" + Gradle.PLUGIN;
    Gradle gradle = Gradle.empty(folder, "").script("", plugins, AUTO_SERVICE);
    gradle
        .project()
        .write("src/main/java/p/Job.java", PROVIDER.formatted("Job"))
        .write("src/test/java/p/Fake.java", PROVIDER.formatted("Fake"));
    Map<String, String> before = gradle.project().snapshot("src");
    gradle
        .run("spindleMigrate -Pspindle.dryRun")
        .assertSucceeded()
        .assertSays("+@ServiceProvider", "Would migrate 1 declaration");
    assertThat(gradle.project().snapshot("src")).isEqualTo(before);

    gradle
        .run("spindleMigrate --configuration-cache")
        .assertSucceeded()
        .assertSays("Migrated 1 declaration", "remove the old tool");
    gradle.script("", plugins, "").run("assemble spindleCheck spindleAudit").assertClean();
    assertThat(
            gradle
                .project()
                .entriesOf("build/classes/java/main/META-INF/services/java.lang.Runnable"))
        .containsExactly("p.Job");
    assertThat(
            gradle
                .project()
                .entriesOf("build/classes/java/test/META-INF/services/java.lang.Runnable"))
        .containsExactly("p.Fake");
  }

  @Test
  void nothingIsMigratedWhereTheGeneratorCouldNotRun() {
    Gradle gradle =
        Gradle.empty(folder, "")
            .script("", "id 'java'\n" + Gradle.PLUGIN, AUTO_SERVICE)
            .append(
                "compileJava.options.compilerArgs += ['-processor', 'com.google.auto.service.processor.AutoServiceProcessor']");
    gradle.project().write("src/main/java/p/Job.java", PROVIDER.formatted("Job"));
    gradle.run("spindleMigrate").assertFailed().assertSays("-processor would keep");
    assertThat(gradle.project().read("src/main/java/p/Job.java"))
        .isEqualTo(PROVIDER.formatted("Job"));
  }

  @Test
  void aSourceOfAnotherCompilerIsNamed() {
    Gradle gradle =
        Gradle.empty(folder, "")
            .script("", "id 'groovy'\n" + Gradle.PLUGIN, AUTO_SERVICE)
            .append("dependencies { implementation localGroovy() }");
    gradle.project().write("src/main/groovy/p/Job.groovy", PROVIDER.formatted("Job"));
    gradle
        .run("spindleMigrate")
        .assertSucceeded()
        .assertSays("1 keeps another tool's annotation", "Job.groovy: still needs");
  }

  @Test
  void aProjectWithNothingToMigrateSaysSo() {
    GuestIT.handWritten(Gradle.empty(folder, "").script("", "id 'java'\n" + Gradle.PLUGIN, ""))
        .run("spindleMigrate")
        .assertSucceeded()
        .assertSays("Migrated 0 declarations");
  }
}
