package dev.spindle.gradletests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Command;
import dev.spindle.testing.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hand-written service files, and the audit of what Gradle's packagers make. */
class PackagingIT {
  /** Builds with modules often do this. */
  private static final String ONE_FOLDER =
      "sourceSets.main.output.resourcesDir = sourceSets.main.java.classesDirectory.get().asFile\njar.duplicatesStrategy = 'exclude'\n";

  @TempDir Path folder;

  private static Gradle withBothKinds(Gradle gradle) {
    gradle
        .declare(Codecs.annotated("Zstd"), Codecs.plain("Hand"))
        .project()
        .write(Gradle.SERVICES + "p.Codec", "# Mine\np.Hand");
    return gradle;
  }

  private List<String> entriesOf(String archive, String ending) throws IOException {
    List<String> entries = new ArrayList<>();
    try (ZipInputStream zip =
        new ZipInputStream(Files.newInputStream(folder.resolve("build/libs/" + archive)))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().endsWith(ending)) {
          entries.add(new String(zip.readAllBytes(), UTF_8));
        }
      }
    }
    return entries;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "jar.duplicatesStrategy = 'exclude'",
        "jar.duplicatesStrategy = 'include'",
        "compileJava.dependsOn processResources",
        "processResources.dependsOn compileJava"
      })
  void aHandWrittenFileIsMerged(String script) throws IOException {
    Gradle gradle = withBothKinds(Gradle.withPlugin(folder).append(script));
    assertThat(gradle.loaded()).isEqualTo("[ZSTD, HAND]");
    assertThat(entriesOf("app.jar", "/p.Codec"))
        .containsExactly("p.Zstd\n# Spindle generated the entries above.\n# Mine\np.Hand\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ONE_FOLDER, ONE_FOLDER + "compileJava.dependsOn processResources"})
  void eitherKindCanComeAndGo(String script) {
    Gradle gradle =
        withBothKinds(Gradle.withPlugin(folder).append(script))
            .declare("@SuppressWarnings(\"ForgottenProvider\") " + Codecs.plain("Late"));
    assertThat(gradle.loaded()).isEqualTo("[ZSTD, HAND]");
    gradle.declare("class Other {}").run("check").assertClean();
    assertThat(gradle.loaded()).isEqualTo("[ZSTD, HAND]");
    gradle.project().write(Gradle.SERVICES + "p.Codec", "p.Late\r\np.Zstd\r\np.Hand\r\n");
    assertThat(gradle.loaded()).isEqualTo("[ZSTD, LATE, HAND]");
    assertThat(gradle.declare(Codecs.plain("Zstd")).loaded()).isEqualTo("[LATE, ZSTD, HAND]");
    assertThat(gradle.declare(Codecs.annotated("Hand")).loaded()).isEqualTo("[HAND, LATE, ZSTD]");
    gradle.project().delete(Gradle.SERVICES + "p.Codec");
    assertThat(gradle.loaded()).isEqualTo("[HAND]");
  }

  @Test
  void withoutThePluginTheJarFailsAsTheManualSays() {
    withBothKinds(
            Gradle.with(
                folder,
                "id 'java'",
                Manual.codeBlock("docs/gradle.md", "## Without the plugin", "groovy")))
        .run("jar")
        .assertFailed()
        .assertSays("is a duplicate");
  }

  @Test
  void everyTaskThatTakesTheOutputGetsOneFile() throws IOException {
    Gradle gradle =
        withBothKinds(
            Gradle.with(
                folder,
                "id 'war'\nid 'application'\n" + Gradle.PLUGIN,
                """
                application.mainClass = 'p.Codec'
                tasks.register('stage', Sync) { from sourceSets.main.output; into 'staged' }
                tasks.register('part', Zip) { from processResources; destinationDirectory = file('build/libs') }
                """));
    gradle.run("check stage part run").assertClean().assertSays("[ZSTD, HAND]", "app.war: ");
    assertThat(entriesOf("app.war", "WEB-INF/classes/META-INF/services/p.Codec"))
        .singleElement()
        .asString()
        .contains("p.Zstd", "p.Hand");
    assertThat(gradle.loadedFrom("staged")).isEqualTo("[ZSTD, HAND]");
    assertThat(entriesOf("app.zip", "/p.Codec")).containsExactly("# Mine\np.Hand");
  }

  /** The application has Zstd and Hand, and the library the service and Gzip. */
  private Gradle twoProjects(String plugins, String script) {
    return withBothKinds(
        Gradle.empty(folder, "include 'lib'")
            .script("lib", "id 'java-library'\nid 'dev.spindle'", "")
            .declareIn("lib/src/main/java", Codecs.SERVICE, Codecs.annotated("Gzip"))
            .script(
                "",
                "id 'java'\n" + Gradle.PLUGIN + "\n" + plugins,
                "dependencies { implementation project(':lib') }\n" + script));
  }

  @Tag("main")
  @Test
  void twoProjectsAreCheckedFixedAndReportedTogether() {
    Gradle gradle =
        twoProjects("", "")
            .declare(Codecs.withWrongId("Zstd"))
            .declareIn("lib/src/main/java", Codecs.withWrongId("Gzip"));
    gradle.run("spindleReport --parallel").assertSucceeded().assertSays("2 errors");
    assertThat(gradle.project().read("build/spindle/all/spindle.sarif"))
        .contains(
            "\"uri\": \"lib/src/main/java/p/Gzip.java\"", "\"uri\": \"src/main/java/p/Zstd.java\"")
        .doesNotContain("\"executionSuccessful\": false");

    gradle.run("spindleFix --parallel").assertSucceeded();
    gradle.run("build --parallel").assertClean();
    assertThat(gradle.loadedFrom("build/libs/app.jar", "lib/build/libs/lib.jar"))
        .isEqualTo("[ZSTD, HAND, GZIP]");
    gradle.run(":spindleServices --format=json --output=build/services.json").assertSucceeded();
    assertThat(gradle.project().read("build/services.json"))
        .containsSubsequence("p.Zstd", "p.Hand", "p.Gzip");

    gradle.project().edit("lib/src/main/java/p/Codec.java", "SCREAMING_KEBAB_CASE", "KEBAB_CASE");
    gradle.run(":spindleCheck").assertFailed().assertSays("Zstd.java");
  }

  @Tag("main")
  @Test
  void aFatJarThatLosesAProviderFailsTheCheck() {
    Gradle gradle =
        twoProjects(
            "",
            """
            tasks.register('fatJar', Jar) {
              archiveClassifier = 'all'
              duplicatesStrategy = 'exclude'
              dependsOn configurations.runtimeClasspath
              from sourceSets.main.output
              from { configurations.runtimeClasspath.collect { zipTree(it) } }
            }
            java.withSourcesJar()
            """);
    gradle
        .run("check")
        .assertFailed()
        .assertFindings("ProviderLost")
        .assertSays("lib.jar registered p.Gzip", "mergeServiceFiles()");
    assertThat(gradle.loadedFrom("build/libs/app-all.jar")).isEqualTo("[ZSTD, HAND]");
    assertThat(gradle.project().read("build/spindle/audit.sarif"))
        .contains("\"ruleId\": \"ProviderLost\"");
    gradle.run("check").assertFailed();

    gradle.append("spindle.auditIgnores = ['ProviderLost:p.Gzip']").run("check").assertClean();
    gradle
        .append("spindle { auditIgnores = []; archives.setFrom(jar) }")
        .run("check")
        .assertClean();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "8.3.6|\"\"",
        "9.2.2|shadowJar { mergeServiceFiles() }",
        "9.2.2|shadowJar { relocate 'p.Gzip', 'q.Gzip' }"
      })
  void shadowLosesAProviderUntilItMerges(String version, String script) {
    Gradle gradle = twoProjects("id 'com.gradleup.shadow' version '%s'".formatted(version), script);
    gradle.run("check").assertFailed().assertSays("[ProviderLost]", "Gzip", "duplicatesStrategy");

    gradle
        .append(Manual.codeBlock("docs/gradle.md", "## Fat jars", "groovy"))
        .run("check")
        .assertClean();
    assertThat(gradle.loadedFrom("build/libs/app-all.jar")).contains("ZSTD", "HAND", "GZIP");
  }

  @Test
  void theManualsKotlinLinesMergeToo() {
    Gradle gradle = twoProjects("", "");
    gradle
        .project()
        .delete("build.gradle")
        .write(
            "build.gradle.kts",
            """
            plugins { java; id("dev.spindle") version "%s"; id("com.gradleup.shadow") version "9.2.2" }
            dependencies { implementation(project(":lib")) }
            """
                    .formatted(Gradle.VERSION)
                + Manual.codeBlock("docs/gradle.md", "## Fat jars", "kotlin"));
    gradle.run("check").assertClean();
    assertThat(gradle.loadedFrom("build/libs/app-all.jar")).contains("ZSTD", "HAND", "GZIP");
  }

  @Test
  void anEarIsAuditedWithItsJars() {
    Gradle gradle = twoProjects("id 'ear'", "dependencies { earlib project(':lib') }");
    gradle.run("check").assertSucceeded().assertSays("app.ear: No findings in ");
    gradle.script("lib", "id 'java-library'\nid 'dev.spindle'", "jar.exclude 'p/Gzip.class'");
    gradle.run(":spindleAudit").assertSays("[ProviderMissing]", "app.ear: 0 errors and 1 warning");
  }

  @Test
  void aSpringBootJarKeepsAll() {
    Gradle gradle =
        twoProjects(
            "id 'org.springframework.boot' version '3.5.16'", "springBoot.mainClass = 'p.Codec'");
    gradle.run("check").assertClean().assertSays("app.jar: ");
    Command.java(folder, "-jar", "build/libs/app.jar").assertSays("[ZSTD, HAND, GZIP]");
  }

  @Test
  void aPluginIsAuditedWithTheHostThatProvidesItsService() {
    Gradle gradle = twoProjects("", "");
    gradle.project().edit("build.gradle", "implementation", "compileOnly");
    gradle.run(":spindleAudit").assertClean();
    gradle
        .append("jar.exclude 'META-INF/services/*'")
        .run(":spindleAudit")
        .assertFailed()
        .assertSays("[ProviderLost]", "p.Zstd", "p.Hand");
  }

  @Test
  void onlyALibraryWithAnnotationsPublishesThem() {
    String pom = "build/publications/lib/pom-default.xml";
    Gradle gradle =
        Gradle.empty(folder, "")
            .script(
                "",
                "id 'java-library'\nid 'maven-publish'\n" + Gradle.PLUGIN,
                "publishing.publications { lib(MavenPublication) { from components.java } }");
    gradle.project().write("src/main/java/A.java", "class A {}");
    gradle.run("generatePomFileForLibPublication").assertSucceeded();
    assertThat(gradle.project().read(pom)).doesNotContain("spindle");

    gradle.declare(Codecs.SERVICE).run("generatePomFileForLibPublication").assertSucceeded();
    assertThat(gradle.project().read(pom))
        .containsSubsequence("spindle-annotations", "<scope>compile</scope>");

    gradle
        .append("spindle.publishAnnotations = false")
        .run("generatePomFileForLibPublication")
        .assertSucceeded();
    assertThat(gradle.project().read(pom)).doesNotContain("spindle");
  }

  @Test
  void aDistributionIsAuditedWithItsJars() {
    Gradle gradle =
        Gradle.withPlugin(folder)
            .declare(Codecs.annotated("Gzip"))
            .append(
                "apply plugin: 'application'\napplication.mainClass = 'p.Codec'\nspindle.archives.setFrom(distZip)");
    gradle.run("spindleAudit").assertSucceeded().assertSays("app.zip: No findings in ");
    gradle
        .append("jar.exclude 'p/Gzip.class'")
        .run("spindleAudit")
        .assertFailed()
        .assertSays("lib/app.jar!/META-INF/services/p.Codec");
  }
}
