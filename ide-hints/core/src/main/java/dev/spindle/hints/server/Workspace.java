package dev.spindle.hints.server;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The folders that the editor has open, by their real paths. */
final class Workspace {
  private static final List<String> PROJECT_MARKERS =
      List.of("pom.xml", "build.gradle", "build.gradle.kts", ".git");

  private final Map<Path, Path> spellings = new ConcurrentHashMap<>();
  private final Set<Path> removed = ConcurrentHashMap.newKeySet();

  void add(String uri) {
    Uris.pathAsSpelled(uri).ifPresent(folder -> spellings.put(Uris.real(folder), folder));
  }

  void remove(String uri) {
    Uris.pathOf(uri)
        .ifPresent(
            folder -> {
              removed.add(folder);
              spellings.remove(folder);
            });
  }

  boolean contains(Path file) {
    return spellings.keySet().stream().anyMatch(file::startsWith);
  }

  /** Whether it was in a folder that has been taken out. The file may still be open. */
  boolean hasLeft(Path file) {
    return !contains(file) && removed.stream().anyMatch(file::startsWith);
  }

  /** Where the record for a file may be. One outside the workspace has the project around it. */
  Stream<Path> foldersAround(Path file) {
    return contains(file)
        ? spellings.keySet().stream().sorted()
        : Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
            .filter(folder -> PROJECT_MARKERS.stream().map(folder::resolve).anyMatch(Files::exists))
            .limit(1);
  }

  /** As the editor knows the file, or it would open a second copy of one behind a link. */
  String uriOf(Path file, Map<Path, Documents.Document> open) {
    Documents.Document document = open.get(file);
    if (document != null) {
      return document.uri();
    }
    return spellings.entrySet().stream()
        .filter(folder -> file.startsWith(folder.getKey()))
        .max(Map.Entry.comparingByKey())
        .map(folder -> folder.getValue().resolve(folder.getKey().relativize(file)))
        .orElse(file)
        .toUri()
        .toASCIIString();
  }
}
