package dev.spindle.gradle;

import dev.spindle.gradle.tasks.SpindleJars;
import java.util.List;
import org.gradle.api.Project;

/**
 * Earlier releases put Spindle's jars into the project's configurations, and so into its lock file.
 * Gradle fails on an entry that nothing resolves, so those are passed over until it is rewritten.
 */
final class ReleasedLocks {
  private ReleasedLocks() {}

  static void accept(Project project) {
    if (project.getGradle().getStartParameter().isWriteDependencyLocks()) {
      return;
    }
    project
        .getDependencyLocking()
        .getIgnoredDependencies()
        .addAll(
            project
                .getProviders()
                .fileContents(project.getDependencyLocking().getLockFile())
                .getAsText()
                .map(ReleasedLocks::entriesToIgnore)
                .orElse(List.of()));
  }

  private static List<String> entriesToIgnore(String lockFile) {
    return lockFile.contains(Tools.GROUP + ":")
        ? List.of(
            Tools.GROUP + ":" + SpindleJars.ANNOTATIONS, Tools.GROUP + ":" + SpindleJars.GENERATOR)
        : List.of();
  }
}
