package dev.spindle.hints.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * What the fixes make of one file. Contents are held one character a byte.
 *
 * @param destination the file itself, unless it is moved
 * @param titles what was done to it
 */
public record FileChange(
    String file, String destination, String before, String after, List<String> titles) {

  public boolean moves() {
    return !file.equals(destination);
  }

  /** A reader sees the old content or the new. Nothing is lost that the fix has not seen. */
  public void apply() throws IOException {
    Path path = Path.of(file);
    if (before.isEmpty() && !Files.exists(path)) {
      Files.createDirectories(path.resolveSibling(""));
      Files.writeString(path, after, ISO_8859_1, StandardOpenOption.CREATE_NEW);
      return;
    }
    if (!Files.readString(path, ISO_8859_1).equals(before)) {
      throw new IOException("it has changed since the fix read it");
    }
    Path target = Path.of(destination);
    if (moves()) {
      Files.createDirectories(target.resolveSibling(""));
      // Without options this refuses to replace a file, and within a file system it renames.
      Files.move(path, target);
      // An empty folder of the wrong name would only mislead. A link would go even if full.
      if (!Files.isSymbolicLink(path.resolveSibling(""))) {
        path.resolveSibling("").toFile().delete();
      }
    }
    if (!before.equals(after)) {
      replace(target.toRealPath());
    }
  }

  private void replace(Path real) throws IOException {
    if (!Files.isWritable(real)) {
      throw new IOException("it is read-only");
    }
    Path draft = Files.createTempFile(real.resolveSibling(""), ".spindle", ".tmp");
    try {
      // For the permissions.
      Files.copy(
          real, draft, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
      Files.writeString(draft, after, ISO_8859_1);
      Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
