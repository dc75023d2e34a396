package dev.spindle.audit.path;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.Limit;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** No application runs on a JDK that is older than its main class. */
public final class StartRelease {
  private StartRelease() {}

  /** The release of the class that a jar's manifest starts, or 0 if there is none to read. */
  public static int of(Path path) {
    if (!Files.isRegularFile(path)) {
      return 0;
    }
    try (Archive archive = Archive.open(path)) {
      Map<String, String> manifest = Manifests.read(archive, true);
      String file =
          Names.fileOf(
              manifest
                  .getOrDefault("Start-Class", manifest.getOrDefault("Main-Class", ""))
                  .strip());
      for (String folder : List.of("", Packaging.SPRING_BOOT.classes(), Packaging.WAR.classes())) {
        if (archive.has(folder + file)) {
          return new ClassBytes(archive.read(folder + file, Limit.CLASS_FILE)).release();
        }
      }
      return 0;
    } catch (IOException reportedByTheScan) {
      return 0;
    }
  }
}
