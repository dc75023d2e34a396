package dev.spindle.audit.evidence;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A jar or a folder that a compiler has on its path. One that cannot be read has no classes. */
final class Library {
  private static final String CLASS = ".class";
  private static final int MAX_CLASS_BYTES = 16 << 20;

  private final Path path;
  private final Predicate<String> outdated;
  private final boolean folder;
  private @Nullable JarFile jar;
  private @Nullable LibraryIndex index;

  Library(Path path, Predicate<String> outdated) {
    this.path = path;
    this.outdated = outdated;
    this.folder = Files.isDirectory(path);
  }

  Path path() {
    return path;
  }

  boolean isFolder() {
    return folder;
  }

  LibraryIndex index() {
    if (index == null) {
      index = LibraryIndex.of(this);
    }
    return index;
  }

  private JarFile jar() throws IOException {
    if (jar == null) {
      jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version());
    }
    return jar;
  }

  /** Binary names, without a module's descriptor. */
  List<String> classNames() {
    try (Stream<String> files =
        folder
            ? Files.walk(path).map(file -> path.relativize(file).toString().replace('\\', '/'))
            : jar().stream().map(ZipEntry::getName)) {
      return files
          .filter(file -> file.endsWith(CLASS) && !file.contains("-"))
          .map(file -> Names.binary(file.substring(0, file.length() - CLASS.length())))
          // The index of a jar is shared, and so has to be whole.
          .filter(name -> !folder || !outdated.test(name))
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  Optional<ClassBytes> find(String name) {
    try (InputStream in = open(Names.fileOf(name))) {
      return in == null
          ? Optional.empty()
          : Optional.of(new ClassBytes(in.readNBytes(MAX_CLASS_BYTES)));
    } catch (IOException | IllegalArgumentException unreadable) {
      return Optional.empty();
    }
  }

  private @Nullable InputStream open(String file) throws IOException {
    if (folder) {
      return Files.isRegularFile(path.resolve(file))
          ? Files.newInputStream(path.resolve(file))
          : null;
    }
    ZipEntry entry = jar().getEntry(file);
    return entry == null ? null : jar().getInputStream(entry);
  }

  Optional<ModuleInfo> descriptor() {
    try {
      Optional<ClassBytes> bytes = find("module-info");
      return bytes.isEmpty() ? Optional.empty() : Optional.of(ModuleInfo.read(bytes.get()));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** The next read opens it again. */
  void release() {
    try {
      if (jar != null) {
        jar.close();
      }
    } catch (IOException nothingWasWritten) {
      // So nothing is lost.
    }
    jar = null;
  }
}
