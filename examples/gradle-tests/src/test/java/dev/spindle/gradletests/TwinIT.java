package dev.spindle.gradletests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project without annotations comes out the same with the plugin and without it. */
class TwinIT {
  private static final String COMMON =
      """
      group = 'org.example'
      version = '1.0'
      dependencies { implementation 'org.slf4j:slf4j-api:2.0.17' }
      dependencyLocking.lockAllConfigurations()
      tasks.withType(AbstractArchiveTask).configureEach { preserveFileTimestamps = false; reproducibleFileOrder = true }
      publishing {
        publications { all(MavenPublication) { from components.java } }
        repositories { maven { url = layout.buildDirectory.dir('published') } }
      }
      compileJava.doLast { task -> println "javac got ${task.classpath*.name} ${task.options.annotationProcessorPath*.name} ${task.options.allCompilerArgs}" }
      """;

  @TempDir Path folder;

  @Tag("main")
  @Test
  void aLibrary() {
    assertTwins(
        "id 'java-library'\nid 'java-test-fixtures'\nid 'eclipse'",
        "java.withSourcesJar()",
        " eclipseClasspath");
  }

  @Test
  void anApplicationInAWarAndAFatJar() {
    assertTwins(
        "id 'application'\nid 'war'\nid 'com.gradleup.shadow' version '9.2.2'",
        "application.mainClass = 'p.Json'",
        "");
  }

  @Test
  void aFileOfAnotherProcessorIsNotMerged() {
    assertTwins(
        "id 'java'",
        """
        dependencies {
          compileOnly 'com.google.auto.service:auto-service-annotations:1.1.1'
          annotationProcessor 'com.google.auto.service:auto-service:1.1.1'
        }
        sourceSets.main.java.srcDir 'auto'
        jar.duplicatesStrategy = 'exclude'
        if (hasProperty('spindle')) spindle.auditIgnores = ['ProviderLost']
        """,
        "");
  }

  private void assertTwins(String plugins, String script, String tasks) {
    assertThat(resultOf(plugins + "\n" + Gradle.PLUGIN, script, tasks))
        .containsKeys("gradle.lockfile", "build/published/org/example/app/1.0/app-1.0.module")
        .isEqualTo(resultOf(plugins, script, tasks));
  }

  /** Both are built in one folder, since some files hold its path. */
  private Map<String, String> resultOf(String plugins, String script, String tasks) {
    Gradle gradle =
        GuestIT.handWritten(
            Gradle.empty(folder, "").script("", plugins + "\nid 'maven-publish'", COMMON + script));
    gradle
        .project()
        .write(
            "auto/p/Auto.java",
            "package p; @com.google.auto.service.AutoService(Codec.class) public class Auto implements Codec {}");
    Build build = gradle.run("build publish dependencies --write-locks" + tasks).assertSucceeded();
    Map<String, String> files = new TreeMap<>(gradle.project().snapshot(""));
    files
        .keySet()
        .removeIf(
            name ->
                name.matches(
                    "build\\.gradle|(\\.gradle|build/(spindle|tmp|reports))/.*|.*/maven-metadata.*"));
    files.put(
        "what ran",
        build
            .output()
            .lines()
            .filter(line -> line.matches("(> Task :(?!spindle)|javac got).*"))
            .map(line -> line.replace(" UP-TO-DATE", ""))
            .distinct()
            .sorted()
            .collect(Collectors.joining("\n")));
    gradle.run("clean").assertSucceeded();
    Stream.of("gradle.lockfile", ".classpath")
        .filter(files::containsKey)
        .forEach(gradle.project()::delete);
    return files;
  }
}
