package dev.spindle.audit.path;

import dev.spindle.audit.archive.Limit;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.Names;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells a folder of classes from one of settings, which class paths name as well. */
final class ClassFolders {
  /** The folder may be a user's home. */
  private static final int MAX_FILES = 2_000;

  private ClassFolders() {}

  /** Whether it has service files, or its packages start at its top. */
  static boolean isOne(Path folder) {
    return Files.isDirectory(folder.resolve(ServiceFileFormat.FOLDER))
        || has(folder, file -> file.toString().endsWith(".class") && isInPlace(folder, file));
  }

  static boolean holdsOnlySettings(Path folder) {
    return Files.isDirectory(folder)
        && !has(
            folder,
            file ->
                file.toString().endsWith(".class")
                    || file.endsWith(ServiceFileFormat.FOLDER)
                    || Parts.isNamedAsArchive(file.toString()));
  }

  private static boolean has(Path folder, Predicate<Path> wanted) {
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      return files.limit(MAX_FILES).anyMatch(wanted);
    } catch (IOException | UncheckedIOException unreadable) {
      return false;
    }
  }

  private static boolean isInPlace(Path folder, Path file) {
    try {
      return Files.isRegularFile(file)
          && Limit.CLASS_FILE.allows(Files.size(file))
          && file.equals(
              folder
                  .toRealPath()
                  .resolve(Names.fileOf(new ClassBytes(Files.readAllBytes(file)).name())));
    } catch (IOException | IllegalArgumentException noClass) {
      return false;
    }
  }
}
