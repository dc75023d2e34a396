package dev.spindle.maven.extension;

import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CompilerExecution;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives the annotations to a module whose sources use them and whose pom does not declare them. */
final class SuppliedAnnotations {
  private static final Logger LOG = LoggerFactory.getLogger(SuppliedAnnotations.class);
  private static final String SUPPLIED = "dev.spindle.suppliedAnnotations";

  /** These fail or warn if they cannot find an annotation of a class that they read. */
  private static final Set<String> READERS =
      Set.of(CompilerExecution.PLUGIN, "maven-javadoc-plugin", "proguard-maven-plugin");

  private SuppliedAnnotations() {}

  /** Returns false if the project has them already. */
  static boolean supply(MavenProject project) {
    if (areDeclaredBy(project)) {
      return false;
    }
    addProvided(Artifacts.ANNOTATIONS, project);
    project.setContextValue(SUPPLIED, true);
    return true;
  }

  /** Adds one of Spindle's artifacts, unless the project declares it. */
  @SuppressWarnings("deprecation") // setDependencyArtifacts has no successor.
  static void addProvided(String artifact, MavenProject project) {
    if (declares(project, artifact)) {
      return;
    }
    Dependency dependency = new Dependency();
    dependency.setGroupId(Artifacts.GROUP);
    dependency.setArtifactId(artifact);
    dependency.setVersion(Artifacts.VERSION);
    dependency.setScope("provided");
    project.getModel().addDependency(dependency);
    // Maven then resolves again before the next step.
    project.setDependencyArtifacts(null);
  }

  static boolean areDeclaredBy(MavenProject project) {
    return declares(project, Artifacts.ANNOTATIONS);
  }

  private static boolean declares(MavenProject project, String artifact) {
    return project.getDependencies().stream()
        .anyMatch(
            one ->
                Artifacts.GROUP.equals(one.getGroupId()) && artifact.equals(one.getArtifactId()));
  }

  static boolean areSuppliedTo(MavenProject project) {
    return project.getContextValue(SUPPLIED) != null;
  }

  static void announce(List<String> modules) {
    LOG.info(
        "Spindle supplies its annotations to {}, and adds them to the published pom. To avoid that, declare the dependency {}",
        String.join(", ", modules),
        String.join(":", Artifacts.GROUP, Artifacts.ANNOTATIONS, Artifacts.VERSION));
  }

  /**
   * Supplies them if sources that an earlier step has added {@code use} them, and puts them on the
   * class path of this step. A module that depends on one to which they are supplied gets only the
   * latter, in place of what the published pom would give it.
   */
  static void beforeStep(
      boolean use,
      MojoExecution step,
      MavenSession session,
      MavenProject project,
      Artifacts artifacts)
      throws IOException {
    boolean lends = use && supply(project);
    if (lends) {
      announce(List.of(project.getArtifactId()));
    }
    lends |=
        READERS.contains(step.getArtifactId())
            && (areSuppliedTo(project)
                || session.getProjectDependencyGraph().getUpstreamProjects(project, true).stream()
                    .anyMatch(SuppliedAnnotations::areSuppliedTo));
    if (lends
        && project.getArtifacts().stream()
            .noneMatch(one -> one.getArtifactId().equals(Artifacts.ANNOTATIONS))) {
      DefaultArtifactHandler jar = new DefaultArtifactHandler("jar");
      jar.setAddedToClasspath(true);
      Artifact annotations =
          new org.apache.maven.artifact.DefaultArtifact(
              Artifacts.GROUP,
              Artifacts.ANNOTATIONS,
              Artifacts.VERSION,
              "provided",
              "jar",
              "",
              jar);
      annotations.setFile(artifacts.ofSpindle(Artifacts.ANNOTATIONS, project).get(0).toFile());
      Set<Artifact> all = new LinkedHashSet<>(project.getArtifacts());
      all.add(annotations);
      // Maven sets them anew before each step.
      project.setArtifacts(all);
    }
  }
}
