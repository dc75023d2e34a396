package dev.spindle.gradle.tasks;

import java.io.IOException;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.file.FileCollection;
import org.jspecify.annotations.Nullable;

/** The annotations and the generator. Neither is resolved before it is asked for. */
public final class SpindleJars {
  public static final String ANNOTATIONS = "spindle-annotations";
  public static final String GENERATOR = "spindle-generator";

  private final ArtifactCollection annotations;
  private final ArtifactCollection generator;

  public SpindleJars(ArtifactCollection annotations, ArtifactCollection generator) {
    this.annotations = annotations;
    this.generator = generator;
  }

  /** The class path with the annotations, unless it has them. */
  FileCollection withAnnotations(FileCollection path) throws IOException {
    return has(path, ANNOTATIONS) ? path : path.plus(Adapters.filesOf(annotations));
  }

  /** The generator comes first, since a processor that claims every annotation ends a round. */
  FileCollection withGenerator(@Nullable FileCollection path) throws IOException {
    if (path == null) {
      return Adapters.filesOf(generator);
    }
    return has(path, GENERATOR) ? path : Adapters.filesOf(generator).plus(path);
  }

  static boolean has(@Nullable FileCollection path, String artifact) {
    return path != null
        && path.getFiles().stream().anyMatch(file -> file.getName().startsWith(artifact));
  }
}
