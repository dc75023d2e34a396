package dev.spindle.hints.output;

import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.RealPaths;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/**
 * Where a build keeps what it makes of one set of sources.
 *
 * @param generated the folders of generated sources, each of which may hold a ledger
 * @param start when this build began
 */
public record OutputLayout(Path buildFolder, Path classes, List<Path> generated, Instant start) {

  Path services() {
    return classes.resolve(ServiceFileFormat.FOLDER);
  }

  Path classFile(String binaryName) {
    return classes.resolve(binaryName.replace('.', '/') + ".class");
  }

  /** Spindle writes only below the build folder, and never through a link. */
  boolean allowsWriting(Path path) {
    return RealPaths.isBelowWithoutLink(path, buildFolder);
  }

  boolean isFromThisBuild(Path file) {
    return file.toFile().lastModified() >= start.toEpochMilli();
  }

  /** Whether this build has compiled anything into a folder. */
  public boolean hasNewClassIn(Path folder) throws IOException {
    return FileTree.classesIn(folder).stream().anyMatch(this::isFromThisBuild);
  }

  /** Eclipse takes the ledger for a resource, and from the classes it would get into the jar. */
  public void deleteCopyOfLedger() throws IOException {
    Path copy = classes.resolve(GeneratedEntries.LEDGER);
    if (Files.exists(copy) && !generated.contains(classes) && allowsWriting(copy)) {
      delete(copy);
    }
  }

  /** Also deletes the folders of the classes that this leaves empty, which a jar would list. */
  void delete(Path file) throws IOException {
    Files.deleteIfExists(file);
    Path folder = file.resolveSibling("");
    while (folder.startsWith(classes) && !folder.equals(classes) && folder.toFile().delete()) {
      folder = folder.resolveSibling("");
    }
  }
}
