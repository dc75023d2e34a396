package dev.spindle.audit.archive;

import com.google.errorprone.annotations.MustBeClosed;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder, listed once. Like the JVM, it follows symbolic links. */
final class FolderArchive implements Archive {
  private final Path root;
  private final Map<String, Path> files = new TreeMap<>();

  FolderArchive(Path first, List<Path> overlays) throws IOException {
    // A message names the whole, which has to hold whichever file it speaks of.
    this.root = overlays.stream().reduce(first, FolderArchive::around);
    for (Path folder : Stream.concat(Stream.of(first), overlays.stream()).toList()) {
      Files.walkFileTree(
          folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Lister(folder));
    }
  }

  private static Path around(Path one, Path other) {
    Path parent = one.getParent();
    return other.startsWith(one) || parent == null ? one : around(parent, other);
  }

  private final class Lister extends SimpleFileVisitor<Path> {
    private final Path start;
    private int visited;

    Lister(Path start) {
      this.start = start;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      ZipEnd.checkEntries(++visited, Place.of(root));
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      ZipEnd.checkEntries(++visited, Place.of(root));
      if (attributes.isRegularFile()) {
        files.put(start.relativize(file).toString().replace(File.separatorChar, '/'), file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
      if (failure instanceof FileSystemLoopException) {
        return FileVisitResult.CONTINUE;
      }
      throw failure;
    }
  }

  @Override
  public boolean isFolder() {
    return true;
  }

  @Override
  public Stream<String> names() {
    return files.keySet().stream();
  }

  @Override
  public int count() {
    return files.size();
  }

  @Override
  public boolean has(String name) {
    return files.containsKey(name);
  }

  @Override
  public long sizeOf(String name) {
    return pathOf(name).toFile().length();
  }

  @Override
  public Place place(String name) {
    return Place.of(pathOf(name));
  }

  private Path pathOf(String name) {
    Path listed = files.get(name);
    return listed != null ? listed : root.resolve(name);
  }

  @Override
  public byte[] read(String name, Limit limit) throws IOException {
    limit.check(sizeOf(name), place(name));
    return Files.readAllBytes(pathOf(name));
  }

  @Override
  public List<byte[]> readAllCopies(String name, Limit limit) throws IOException {
    return List.of(read(name, limit));
  }

  @Override
  @MustBeClosed
  public Archive openNested(String name) {
    return Archive.open(pathOf(name));
  }

  @Override
  public byte[] head(String name, int length) throws IOException {
    try (InputStream in = Files.newInputStream(pathOf(name))) {
      return in.readNBytes(length);
    }
  }

  @Override
  public <T> T asFile(FileReading<T> reading) throws IOException {
    return reading.read(root);
  }

  @Override
  public void close() {}
}
