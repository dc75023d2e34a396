package dev.spindle.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.gradle.tasks.SpindleJars;
import dev.spindle.hints.build.Worker;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.artifacts.ExternalModuleDependency;
import org.gradle.api.artifacts.ModuleDependency;
import org.gradle.api.attributes.Usage;
import org.gradle.api.attributes.java.TargetJvmEnvironment;

/**
 * The jars of the release that this plugin belongs to. Their configurations are detached, so the
 * project's locks, forced versions and exclusions neither reach nor record them.
 */
final class Tools {
  static final String GROUP = "dev.spindle";
  static final String VERSION = readVersion();

  private final Project project;
  private final Configuration annotations;
  private final Configuration generator;

  Tools(Project project) {
    this.project = project;
    this.annotations = detached(dependency(SpindleJars.ANNOTATIONS));
    this.generator = detached(dependency(SpindleJars.GENERATOR));
  }

  ModuleDependency dependency(String artifact) {
    return (ModuleDependency)
        project.getDependencies().create(GROUP + ":" + artifact + ":" + VERSION);
  }

  Configuration annotations() {
    return annotations;
  }

  Configuration generator() {
    return generator;
  }

  /** For a task that finds out only when it runs whether it needs them. */
  SpindleJars ifNeeded() {
    return new SpindleJars(leniently(annotations), leniently(generator));
  }

  /** What the checks run with, on the JDK of a release. */
  ArtifactCollection worker(Supplier<Integer> jdk) {
    Configuration worker =
        detached(dependency("spindle-ide-hints").exclude(Map.of("group", "org.eclipse.lsp4j")));
    // The hints leave out the audit's ASM, which the worker needs.
    worker
        .getDependencies()
        .add(dependency("spindle-audit").exclude(Map.of("group", "info.picocli")));
    worker.withDependencies(
        dependencies ->
            dependencies.add(
                project
                    .getDependencies()
                    .create(
                        "com.google.errorprone:error_prone_check_api:"
                            + Worker.errorProneFor(jdk.get()))));
    return leniently(worker);
  }

  /** The configuration cache resolves whatever a task holds, which must not fail the build. */
  static ArtifactCollection leniently(Configuration configuration) {
    return configuration.getIncoming().artifactView(view -> view.setLenient(true)).getArtifacts();
  }

  /** Whether the project has given a configuration this artifact. No other project is asked. */
  static boolean isDeclared(String artifact, Configuration configuration) {
    return configuration.getAllDependencies().withType(ExternalModuleDependency.class).stream()
        .anyMatch(one -> GROUP.equals(one.getGroup()) && one.getName().equals(artifact));
  }

  private Configuration detached(Dependency dependency) {
    Configuration configuration = project.getConfigurations().detachedConfiguration(dependency);
    configuration.attributes(
        attributes -> {
          attributes.attribute(
              Usage.USAGE_ATTRIBUTE, project.getObjects().named(Usage.class, Usage.JAVA_RUNTIME));
          attributes.attribute(
              TargetJvmEnvironment.TARGET_JVM_ENVIRONMENT_ATTRIBUTE,
              project
                  .getObjects()
                  .named(TargetJvmEnvironment.class, TargetJvmEnvironment.STANDARD_JVM));
        });
    return configuration;
  }

  private static String readVersion() {
    try (InputStream in = Objects.requireNonNull(Tools.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
