package dev.spindle.hints.server;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The files that are open in the editor. */
final class Documents {
  private final Map<Path, Document> open = new ConcurrentHashMap<>();

  /**
   * An open file.
   *
   * @param uri as the editor spells it
   * @param modified whether it was edited since it was opened or saved
   */
  record Document(String uri, int version, String text, boolean modified) {}

  /** The file's real path, as the build recorded it, even where the editor came through a link. */
  static Optional<Path> pathOf(@Nullable String uri) {
    try {
      return uri != null && uri.startsWith("file:")
          ? Optional.of(real(Path.of(URI.create(uri.replace(" ", "%20"))).normalize()))
          : Optional.empty();
    } catch (IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }

  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notOnDiskYet) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(parent.relativize(path));
    }
  }

  void put(Document document) {
    pathOf(document.uri()).ifPresent(file -> open.put(file, document));
  }

  void saved(String uri) {
    pathOf(uri)
        .ifPresent(
            file ->
                open.computeIfPresent(
                    file, (unused, it) -> new Document(it.uri(), it.version(), it.text(), false)));
  }

  void close(String uri) {
    pathOf(uri).ifPresent(open::remove);
  }

  Map<Path, Document> snapshot() {
    return Map.copyOf(open);
  }

  /**
   * The texts that stand in for the disk's. An untouched service file is read from disk, because an
   * editor hides its byte-order mark and its encoding.
   */
  static Map<Path, String> unsaved(Map<Path, Document> documents) {
    Map<Path, String> texts = new HashMap<>();
    documents.forEach(
        (file, document) -> {
          if (document.modified() || file.toString().endsWith(".java")) {
            texts.put(file, document.text());
          }
        });
    return texts;
  }

  static String uriOf(Path file, Map<Path, Document> documents) {
    Document document = documents.get(file);
    return document != null ? document.uri() : file.toUri().toASCIIString();
  }
}
