package dev.spindle.model;

import java.nio.file.Path;
import java.util.Optional;

/** Finds the folder in which a source file's packages start. */
public final class SourceRoots {
  private SourceRoots() {}

  /** Absent if the file's folders do not spell its package. */
  public static Optional<Path> of(Path file, String packageName) {
    Path folder = file.getParent();
    String[] parts = packageName.isEmpty() ? new String[0] : packageName.split("\\.", -1);
    for (int i = parts.length - 1; i >= 0 && folder != null; i--) {
      folder = String.valueOf(folder.getFileName()).equals(parts[i]) ? folder.getParent() : null;
    }
    return Optional.ofNullable(folder);
  }
}
