package dev.spindle.project;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.Optional;
import javax.tools.FileObject;

/** Finds sources on disk. */
public final class SourceRoots {
  private SourceRoots() {}

  /**
   * Absent if the file is not on disk, or is in an archive. For many files, see {@link
   * SourcePaths}.
   */
  public static Optional<Path> pathOf(FileObject file) {
    URI uri = file.toUri();
    try {
      return uri.isOpaque() || "jrt".equals(uri.getScheme())
          ? Optional.empty()
          : Optional.of(Path.of(uri).normalize());
    } catch (IllegalArgumentException | FileSystemNotFoundException onlyInMemory) {
      return Optional.empty();
    }
  }

  /**
   * The folder in which a source's packages start. Absent if the file's folders do not spell its
   * package.
   */
  public static Optional<Path> of(Path file, String packageName) {
    Path folder = file.getParent();
    String[] parts = packageName.isEmpty() ? new String[0] : packageName.split("\\.", -1);
    for (int i = parts.length - 1; i >= 0 && folder != null; i--) {
      folder = String.valueOf(folder.getFileName()).equals(parts[i]) ? folder.getParent() : null;
    }
    return Optional.ofNullable(folder);
  }
}
