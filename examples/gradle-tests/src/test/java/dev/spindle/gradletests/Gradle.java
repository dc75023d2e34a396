package dev.spindle.gradletests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Command;
import dev.spindle.testing.PackagedJars;
import dev.spindle.testing.Project;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A user's Gradle project, which finds the packaged jars in a repository of the tests' own. */
record Gradle(Project project) {
  static final String VERSION = System.getProperty("spindle.version");
  static final String PLUGIN = "id 'dev.spindle' version '%s'".formatted(VERSION);
  static final String SERVICES = "src/main/resources/META-INF/services/";

  /** The first stands for mavenLocal(). */
  static final String REPOSITORIES =
      "repositories { maven { url = uri('%s') }; mavenCentral() }".formatted(installed().toUri());

  private static Path installed() {
    Project repository = new Project(Path.of("target/repository").toAbsolutePath());
    PackagedJars.install(
        repository, VERSION, "ide-hints/gradle-plugin", "ide-hints/gradle-plugin/marker");
    return repository.path("");
  }

  /** With the service p.Codec. {@code plugins} are lines of the script's first block. */
  static Gradle with(Path folder, String plugins, String script) {
    return empty(folder, "").script("", plugins, script).declare(Codecs.SERVICE);
  }

  static Gradle withPlugin(Path folder) {
    return with(folder, "id 'java'\n" + PLUGIN, "");
  }

  static Gradle empty(Path folder, String settings) {
    return new Gradle(
        new Project(folder)
            .write(
                "settings.gradle",
                """
                pluginManagement {
                  %s
                  resolutionStrategy.eachPlugin {
                    def module = [
                      'com.gradleup.shadow': 'com.gradleup.shadow:shadow-gradle-plugin',
                      'org.springframework.boot': 'org.springframework.boot:spring-boot-gradle-plugin',
                      'org.jetbrains.kotlin.jvm': 'org.jetbrains.kotlin:kotlin-gradle-plugin',
                      'org.jetbrains.kotlin.kapt': 'org.jetbrains.kotlin:kotlin-gradle-plugin'][requested.id.id]
                    if (module) useModule("$module:$requested.version")
                  }
                }
                dependencyResolutionManagement { %1$s }
                rootProject.name = 'app'
                buildCache.local.directory = file('cache')
                %s
                """
                    .formatted(REPOSITORIES, settings)));
  }

  Gradle script(String subproject, String plugins, String script) {
    project.write(
        Path.of(subproject, "build.gradle").toString(),
        "plugins {\n%s\n}\n%s\n".formatted(plugins, script));
    return this;
  }

  Gradle append(String script) {
    project.write("build.gradle", project.read("build.gradle") + script + "\n");
    return this;
  }

  /** Writes types of the package p. */
  Gradle declare(String... declarations) {
    return declareIn("src/main/java", declarations);
  }

  Gradle declareIn(String root, String... declarations) {
    for (String declaration : declarations) {
      String source =
          "package p;\nimport dev.spindle.*;\nimport java.util.*;\n" + declaration + "\n";
      project.write(root + "/" + Project.fileNameOf(source), source);
    }
    return this;
  }

  Gradle delete(String type) {
    project.delete("src/main/java/p/" + type + ".java");
    return this;
  }

  Build run(String arguments) {
    return Distribution.tested().run(project.path(""), List.of(arguments.split(" ", -1)));
  }

  /** The ids that the JDK's ServiceLoader finds on a class path. */
  String loadedFrom(String... classPath) {
    return Command.java(
            project.path(""), "-cp", String.join(File.pathSeparator, classPath), "p.Codec")
        .assertSucceeded()
        .output()
        .strip();
  }

  /** Builds the jar, and runs it. */
  String loaded() {
    run("jar").assertSucceeded();
    return loadedFrom("build/libs/app.jar");
  }

  /** The top-level classes whose class files a build has written. */
  Set<String> recompiledBy(String arguments) {
    List<File> before = classFiles();
    before.forEach(file -> assertThat(file.setLastModified(1000)).isTrue());
    run(arguments + " --info").assertSucceeded().assertNeverSays("Full recompilation");
    return classFiles().stream()
        .filter(file -> file.lastModified() != 1000)
        .map(file -> file.getName().replaceFirst("[$.].*", ""))
        .collect(Collectors.toSet());
  }

  private List<File> classFiles() {
    return List.of(project.path("build/classes/java/main/p").toFile().listFiles());
  }
}
