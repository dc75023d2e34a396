package dev.spindle.gradle.tasks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.servicefiles.ServiceFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The service files of the source tree, as an input. They go by content, since Gradle refuses a
 * folder that a task writes to unless the reader waits for that task.
 */
final class ServiceFileTexts {
  private ServiceFileTexts() {}

  /** By path. Those that may only be meant as service files count too. */
  static Map<String, String> under(List<Path> folders) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Path folder : folders) {
      for (Path file : ServiceFolders.filesUnder(folder)) {
        if (!file.toString().endsWith(".java")) {
          files.put(file.toString(), Files.readString(file, ISO_8859_1));
        }
      }
    }
    return files;
  }
}
