package dev.spindle.hints.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.hints.BuildRecord;
import dev.spindle.project.OtherLanguages;
import dev.spindle.servicefiles.Listing;
import dev.spindle.servicefiles.ServiceFolders;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A copy of one build's sources and service files, with the editor's text in place of what is on
 * disk. javac, processors and checks then all see ordinary files, and none of the user's.
 */
public final class Mirror {
  private final BuildRecord build;
  private final OwnedFiles owned;
  private final Path tree;

  /** For each mirrored file, the editor's text or the size and time of the file on disk. */
  private final Map<Path, Object> copied = new HashMap<>();

  public Mirror(BuildRecord build, Path tree) {
    this.build = build;
    this.owned = new OwnedFiles(build);
    this.tree = tree;
  }

  /** The whole path is kept, for patterns and configuration files that depend on it. */
  public Path copyOf(Path original) {
    Path root = Objects.requireNonNull(original.getRoot());
    return tree.resolve(root.toString().replaceAll("\\W", "") + "_")
        .resolve(root.relativize(original));
  }

  public Path originalOf(Path copy) {
    for (Path root : build.roots()) {
      Path drive = Objects.requireNonNull(root.getRoot());
      if (copy.startsWith(copyOf(drive))) {
        return drive.resolve(copyOf(drive).relativize(copy));
      }
    }
    return copy;
  }

  public boolean has(Path file) {
    return copied.containsKey(file);
  }

  public List<Path> sources() {
    return copied.keySet().stream().filter(OtherLanguages::isJava).sorted().toList();
  }

  /** Brings the copy up to date, and returns the files that changed, came or went. */
  public Set<Path> sync(Map<Path, String> unsaved) throws IOException {
    Map<Path, Object> current = onDisk();
    unsaved.forEach(
        (file, text) -> {
          if (owned.contains(file)) {
            current.put(file, text);
          }
        });
    Set<Path> changed = new HashSet<>();
    for (Path file : List.copyOf(copied.keySet())) {
      if (!current.containsKey(file)) {
        remove(file);
        changed.add(file);
      }
    }
    for (Map.Entry<Path, Object> file : current.entrySet()) {
      if (!file.getValue().equals(copied.get(file.getKey()))
          && copy(file.getKey(), file.getValue())) {
        changed.add(file.getKey());
      }
    }
    return changed;
  }

  private void remove(Path file) throws IOException {
    copied.remove(file);
    Files.deleteIfExists(copyOf(file));
  }

  /**
   * Returns whether the content differs, which it does not when a file is merely opened or saved.
   */
  private boolean copy(Path file, Object state) throws IOException {
    byte[] content;
    try {
      content = state instanceof String text ? text.getBytes(UTF_8) : read(file);
    } catch (NoSuchFileException | AccessDeniedException justDeletedOrHidden) {
      boolean had = has(file);
      remove(file);
      return had;
    }
    Path copy = copyOf(file);
    boolean same =
        copied.put(file, state) != null
            && Files.exists(copy)
            && Arrays.equals(content, Files.readAllBytes(copy));
    if (!same) {
      Files.createDirectories(copy.resolveSibling(""));
      Files.write(copy, content);
    }
    return !same;
  }

  /** Sources become UTF-8. A service file keeps its bytes, since they are what is checked. */
  private byte[] read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    return OtherLanguages.isJava(file)
        ? new String(bytes, build.encoding()).getBytes(UTF_8)
        : bytes;
  }

  private Map<Path, Object> onDisk() throws IOException {
    Map<Path, Object> files = new HashMap<>();
    for (Path root : build.roots()) {
      addSources(root, files);
      for (Path folder = root; folder != null; folder = folder.getParent()) {
        add(folder.resolve("lombok.config"), files);
      }
    }
    for (Path root : owned.resourceRoots()) {
      for (Path folder : ServiceFolders.under(root)) {
        Listing.of(folder).stream()
            .filter(file -> !OtherLanguages.isJava(file))
            .forEach(file -> add(file, files));
      }
    }
    return files;
  }

  private void addSources(Path root, Map<Path, Object> files) throws IOException {
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean hidden =
                !folder.equals(root) && String.valueOf(folder.getFileName()).startsWith(".");
            return hidden || owned.isOutput(folder, root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()
                && (OtherLanguages.isJava(file)
                    ? owned.contains(file)
                    : file.endsWith("lombok.config"))) {
              files.put(file, stamp(attributes));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException justDeleted) {
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private static void add(Path file, Map<Path, Object> files) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isRegularFile()) {
        files.put(file, stamp(attributes));
      }
    } catch (IOException absent) {
      // Then there is nothing to copy.
    }
  }

  private static Object stamp(BasicFileAttributes attributes) {
    return List.of(attributes.size(), attributes.lastModifiedTime());
  }
}
