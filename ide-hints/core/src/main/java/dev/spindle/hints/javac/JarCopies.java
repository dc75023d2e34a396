package dev.spindle.hints.javac;

import dev.spindle.sarif.Sarif;
import java.io.IOException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** Copies of the jars that stay open. On Windows, no build could replace an open one. */
public record JarCopies(Path folder) {
  /** The path with copies in place of its jars, and of those that their manifests name. */
  List<String> of(List<String> path) throws IOException {
    Map<Path, String> entries = new LinkedHashMap<>();
    for (String entry : path) {
      add(Path.of(entry), entries);
    }
    return List.copyOf(entries.values());
  }

  private void add(Path entry, Map<Path, String> entries) throws IOException {
    if (entries.containsKey(entry)) {
      return;
    }
    if (!Files.isRegularFile(entry)) {
      entries.put(entry, entry.toString());
      return;
    }
    Path copy = copyOf(entry);
    entries.put(entry, copy.toString());
    for (String name : classPathOf(copy)) {
      try {
        add(Path.of(entry.toUri().resolve(name)), entries);
      } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
        // A class loader passes over it too.
      }
    }
  }

  /** The builds of a workspace share a copy. It keeps the name, by which Lombok finds itself. */
  private Path copyOf(Path jar) throws IOException {
    BasicFileAttributes state = Files.readAttributes(jar, BasicFileAttributes.class);
    Path copy =
        folder
            .resolve(Sarif.digest(jar + "\n" + state.size() + "\n" + state.lastModifiedTime()))
            .resolve(jar.getFileName());
    if (!Files.exists(copy)) {
      Path draft = Files.createDirectories(copy.resolveSibling("")).resolve("draft");
      Files.move(Files.copy(jar, draft, StandardCopyOption.REPLACE_EXISTING), copy);
    }
    return copy;
  }

  private static List<String> classPathOf(Path jar) {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      return Optional.ofNullable(file.getManifest())
          .map(manifest -> manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH))
          .filter(names -> !names.isBlank())
          .map(names -> List.of(names.strip().split("\\s+")))
          .orElse(List.of());
    } catch (IOException notAJar) {
      return List.of();
    }
  }
}
