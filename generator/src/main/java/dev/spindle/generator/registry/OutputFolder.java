package dev.spindle.generator.registry;

import dev.spindle.project.SourceRoots;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;

/**
 * One of the compiler's output folders. The Filer cannot delete, and lets only one processor near
 * each file, so for those cases this goes to the disk behind it.
 */
public final class OutputFolder {
  /** The Filer hands out each name only once. */
  private static final AtomicInteger PROBES = new AtomicInteger();

  private final Optional<Filer> filer;
  private final StandardLocation location;
  private final String modulePrefix;
  private final boolean shared;
  private final Optional<Path> root;

  /** With {@code shared}, files are left open to other processors. */
  public OutputFolder(Filer filer, StandardLocation location, String modulePrefix, boolean shared) {
    this.filer = Optional.of(filer);
    this.location = location;
    this.modulePrefix = modulePrefix;
    this.shared = shared;
    this.root = findRoot(filer);
  }

  /** A folder that no compiler is writing to. */
  public OutputFolder(Path root) {
    this.filer = Optional.empty();
    this.location = StandardLocation.CLASS_OUTPUT;
    this.modulePrefix = "";
    this.shared = true;
    this.root = Optional.of(root);
  }

  public Optional<Path> root() {
    return root;
  }

  /** The names of a folder's files; none where the output is not on disk. */
  List<String> list(String folder) throws IOException {
    if (root.isEmpty() || !Files.isDirectory(onDisk(folder))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(onDisk(folder))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> String.valueOf(file.getFileName()))
          .toList();
    }
  }

  public boolean exists(String name) throws IOException {
    return root.isPresent() ? Files.exists(onDisk(name)) : read(name).isPresent();
  }

  /** Whether this disk takes two names for one file, as most of those that ignore case do. */
  boolean areOneFile(String first, String second) throws IOException {
    return first.equalsIgnoreCase(second)
        && root.isPresent()
        && exists(first)
        && exists(second)
        && Files.isSameFile(onDisk(first), onDisk(second));
  }

  /** In two steps, since a move onto the same file does nothing. */
  void changeCase(String from, String to) throws IOException {
    Files.move(Files.move(onDisk(from), onDisk(from + ".renaming")), onDisk(to));
  }

  public Optional<byte[]> read(String name) throws IOException {
    if (root.isPresent()) {
      return exists(name) ? Optional.of(Files.readAllBytes(onDisk(name))) : Optional.empty();
    }
    try (InputStream in =
        filer.orElseThrow().getResource(location, modulePrefix, name).openInputStream()) {
      return Optional.of(in.readAllBytes());
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  public void write(String name, byte[] content, Collection<Element> origins) throws IOException {
    Optional<Path> path = root.isPresent() ? Optional.of(unlinked(name)) : Optional.empty();
    if (!shared || path.isEmpty()) {
      try (OutputStream out =
          filer
              .orElseThrow()
              .createResource(location, modulePrefix, name, origins.toArray(Element[]::new))
              .openOutputStream()) {
        out.write(content);
        return;
      } catch (FilerException writtenByAnother) {
        if (path.isEmpty()) {
          throw writtenByAnother;
        }
      }
    }
    Files.createDirectories(path.get().resolveSibling(""));
    Files.write(path.get(), content);
  }

  void delete(String name) throws IOException {
    if (root.isPresent()) {
      Files.deleteIfExists(unlinked(name));
    } else if (exists(name)) {
      write(name, new byte[0], List.of());
    }
  }

  /**
   * A place to write that leads to no other file. Some versions of Maven copy a linked resource as
   * a link, whose target is the user's.
   */
  private Path unlinked(String name) throws IOException {
    Path file = onDisk(name);
    for (Path folder = file.getParent();
        folder != null && !folder.equals(root.orElseThrow());
        folder = folder.getParent()) {
      if (Files.isSymbolicLink(folder)) {
        throw new IOException(
            folder + " is a link, and the files behind it are not Spindle's to change");
      }
    }
    if (Files.isSymbolicLink(file)) {
      Files.delete(file);
    }
    return file;
  }

  private Path onDisk(String name) throws IOException {
    try {
      return root.orElseThrow().resolve(name);
    } catch (InvalidPathException e) {
      throw new IOException(name + " cannot be a file name in this locale; use a UTF-8 one", e);
    }
  }

  private Optional<Path> findRoot(Filer filer) {
    try {
      return SourceRoots.pathOf(filer.getResource(location, modulePrefix, "spindle"))
          .map(Path::getParent);
    } catch (IOException missing) {
      // ecj reads only files that exist. Naming one to write creates nothing until it is opened.
      try {
        return SourceRoots.pathOf(
                filer.createResource(location, modulePrefix, "spindle" + PROBES.incrementAndGet()))
            .map(Path::getParent);
      } catch (IOException | IllegalArgumentException unknown) {
        return Optional.empty();
      }
    } catch (IllegalArgumentException noSuchLocation) {
      return Optional.empty();
    }
  }
}
