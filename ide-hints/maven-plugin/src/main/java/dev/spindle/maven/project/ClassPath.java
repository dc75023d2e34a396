package dev.spindle.maven.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;

/** A project's dependencies as files. Maven must have resolved them for the running goal. */
public final class ClassPath {
  private static final Set<String> COMPILED_AGAINST = Set.of("compile", "provided", "system");

  private ClassPath() {}

  /** As the compiler plugin has it: the project's own output, and then its dependencies. */
  public static List<Path> of(MavenProject project, boolean test) {
    List<Path> path = new ArrayList<>();
    if (test) {
      path.add(SourceSet.classesOf(project, true));
    }
    path.add(SourceSet.classesOf(project, false));
    for (Artifact artifact : dependenciesOf(project)) {
      if (test || COMPILED_AGAINST.contains(artifact.getScope())) {
        path.add(fileOf(artifact));
      }
    }
    return path;
  }

  public static List<Artifact> dependenciesOf(MavenProject project) {
    List<Artifact> artifacts = new ArrayList<>();
    for (Artifact artifact : project.getArtifacts()) {
      if (artifact.getFile() != null && artifact.getArtifactHandler().isAddedToClasspath()) {
        artifacts.add(artifact);
      }
    }
    return artifacts;
  }

  public static Path fileOf(Artifact artifact) {
    return artifact.getFile().toPath().toAbsolutePath().normalize();
  }
}
