package dev.spindle.gradle.tasks;

import dev.spindle.audit.build.BuildLog;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileSystemLocation;
import org.gradle.api.logging.Logger;
import org.gradle.api.provider.Provider;

/** From Gradle's types to the engine's. */
final class Adapters {
  private Adapters() {}

  static BuildLog logOf(Task task) {
    Logger logger = task.getLogger();
    return new BuildLog(logger::error, logger::warn, logger::lifecycle);
  }

  static List<Path> pathsOf(FileCollection files) {
    return files.getFiles().stream().map(File::toPath).toList();
  }

  static Path pathOf(Provider<? extends FileSystemLocation> location) {
    return location.get().getAsFile().toPath();
  }

  static List<String> textsOf(Collection<Path> paths) {
    return paths.stream().map(Path::toString).toList();
  }
}
