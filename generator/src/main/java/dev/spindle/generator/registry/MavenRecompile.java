package dev.spindle.generator.registry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;

/**
 * Keeps Maven from skipping the next compilation of a module in which a resource and annotations
 * fill one service file. Maven copies an edited resource over the merged file, and if no source has
 * changed it would then never start javac, and ship the file without the generated entries.
 */
public final class MavenRecompile {
  private MavenRecompile() {}

  /** Backdates one class file, which is what Maven takes for a changed source. */
  public static void request(OutputFolder classes, List<Entry> entries) {
    Path root = classes.root().orElse(null);
    if (root == null || !Files.isDirectory(root.resolveSibling("maven-status"))) {
      return;
    }
    for (Entry entry : entries) {
      if (entry.source().isPresent()
          && backdate(root.resolve(Registry.classFile(entry.origin())), entry.source().get())) {
        return;
      }
    }
  }

  private static boolean backdate(Path classFile, Path source) {
    // Maven only compares a source with the class that has its name.
    String name = String.valueOf(source.getFileName()).replaceFirst("java$", "class");
    try {
      Files.setLastModifiedTime(
          classFile.resolveSibling(name),
          FileTime.from(Files.getLastModifiedTime(source).toInstant().minusSeconds(60)));
      return true;
    } catch (IOException notCompiled) {
      return false;
    }
  }
}
