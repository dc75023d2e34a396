package dev.spindle.hints.mirror;

import dev.spindle.hints.BuildRecord;
import dev.spindle.project.OtherLanguages;
import dev.spindle.project.SourceLayout;
import dev.spindle.servicefiles.ServiceFolders;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Which of the user's files belong to a build. */
public record OwnedFiles(BuildRecord build) {
  public List<Path> resourceRoots() {
    return SourceLayout.resourceRootsOf(build.roots(), build.declaredResourceRoots());
  }

  /** Whether it is a source or a service file of the build, even if it is not on disk yet. */
  public boolean contains(Path file) {
    if (!OtherLanguages.isJava(file)) {
      return resourceRoots().stream()
          .anyMatch(root -> ServiceFolders.under(root).contains(file.getParent()));
    }
    return build.roots().stream().anyMatch(root -> file.startsWith(root) && !isOutput(file, root))
        && (build.modular() || !file.endsWith("module-info.java"));
  }

  public boolean isGenerated(Path file) {
    return !build.sourceOutput().isEmpty() && file.startsWith(build.sourceOutput());
  }

  boolean isOutput(Path path, Path root) {
    return Stream.of(build.classOutput(), build.sourceOutput())
        .filter(output -> !output.isEmpty() && !root.startsWith(output))
        .anyMatch(path::startsWith);
  }
}
