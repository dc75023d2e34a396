package dev.spindle.hints.analysis;

import dev.spindle.checks.compilation.Folders;
import java.nio.file.Files;
import java.nio.file.Path;

/** Folders that only the language server writes to. */
public final class Scratch {
  private Scratch() {}

  /** Deletes as much as it can; what is left is in the system's temporary folder. */
  public static void delete(Path path) {
    if (!Files.isSymbolicLink(path)) {
      Folders.list(path).forEach(Scratch::delete);
    }
    path.toFile().delete();
  }
}
