package dev.spindle.hints.build;

import dev.spindle.model.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Folders that only Spindle writes to. */
public final class Scratch {
  private Scratch() {}

  /** Copies a folder's files, if it is there, over those of another. */
  public static void copy(Path from, Path to) throws IOException {
    for (Path child : Listing.of(from)) {
      Path target = Files.createDirectories(to).resolve(child.getFileName());
      if (Files.isDirectory(child)) {
        copy(child, target);
      } else {
        Files.copy(child, target, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /** Deletes as much as it can; what is left does no harm. */
  public static void delete(Path path) {
    if (!Files.isSymbolicLink(path)) {
      Listing.of(path).forEach(Scratch::delete);
    }
    path.toFile().delete();
  }
}
