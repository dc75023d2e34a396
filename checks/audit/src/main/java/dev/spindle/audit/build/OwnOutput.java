package dev.spindle.audit.build;

import dev.spindle.audit.path.PathList;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A project's own classes and resources.
 *
 * @param folders those that exist. Of two files with one name, the later folder's counts
 */
public record OwnOutput(List<Path> folders) {
  public static OwnOutput in(List<Path> folders) {
    return new OwnOutput(folders.stream().filter(Files::isDirectory).toList());
  }

  boolean has(String name) {
    return folders.stream().anyMatch(folder -> Files.exists(folder.resolve(name)));
  }

  boolean hasClassOrServiceFile() throws IOException {
    for (Path folder : folders) {
      Path services = folder.resolve(ServiceFileFormat.FOLDER);
      try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
        if (files.anyMatch(
            file ->
                (file.toString().endsWith(".class") || file.startsWith(services))
                    && Files.isRegularFile(file))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The folders as one element, in front of some others. */
  PathList before(List<Path> others) {
    return new PathList(
        List.of(),
        Stream.concat(Stream.of(folders.get(0)), others.stream()).toList(),
        folders.subList(1, folders.size()));
  }
}
