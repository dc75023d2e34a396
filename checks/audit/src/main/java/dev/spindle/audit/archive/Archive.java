package dev.spindle.audit.archive;

import com.google.errorprone.annotations.MustBeClosed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of a zip file or a folder, by names that have "/" between their parts. */
public interface Archive extends AutoCloseable {

  /** Opens what the user named. */
  @MustBeClosed
  static Archive open(Path path) {
    return open(path, List.of());
  }

  /** If it is a folder, the files of further folders are laid over its own. */
  @MustBeClosed
  static Archive open(Path path, List<Path> overlays) {
    Place place = Place.of(path);
    if (!Files.exists(path)) {
      throw new BadInputException(place, "there is no such file or folder");
    }
    try {
      if (Files.isDirectory(path)) {
        return new FolderArchive(path, overlays);
      }
      if (!Files.isRegularFile(path)) {
        throw new BadInputException(place, "is neither a file nor a folder");
      }
      return ZipArchive.open(path);
    } catch (IOException e) {
      throw new BadInputException(place, e);
    }
  }

  /** Whether a file is a zip file, whatever its name. */
  static boolean isZip(Path file) {
    try {
      return Files.isRegularFile(file) && ZipEnd.isIn(file, Place.of(file));
    } catch (IOException unreadable) {
      return false;
    }
  }

  boolean isFolder();

  /** The files, in stored order. A zip file can have one name twice. */
  Stream<String> names();

  /** About how many names there are. */
  int count();

  boolean has(String name);

  /** The length of a file that is there. */
  long sizeOf(String name);

  /** The place of a file, or of the whole for "". */
  Place place(String name);

  /** Throws an IOException for a damaged file, and a BadInputException beyond a limit. */
  byte[] read(String name, Limit limit) throws IOException;

  /** Every file of that name, including those that the JVM would pass over. */
  List<byte[]> readAllCopies(String name, Limit limit) throws IOException;

  /** Opens a jar inside this one. */
  @MustBeClosed
  Archive openNested(String name);

  /** The first bytes of a file, which tell its kind. */
  byte[] head(String name, int length) throws IOException;

  /** Hands over the archive as a file on disk, for the time of the call. */
  <T> T asFile(FileReading<T> reading) throws IOException;

  /** Work that a JDK class can only do on a file. */
  interface FileReading<T> {
    T read(Path file) throws IOException;
  }

  /** For a file without which no answer could be trusted. */
  default byte[] readOrRefuse(String name, Limit limit) {
    try {
      return read(name, limit);
    } catch (IOException e) {
      throw new BadInputException(place(name), e);
    }
  }

  @Override
  void close();
}
