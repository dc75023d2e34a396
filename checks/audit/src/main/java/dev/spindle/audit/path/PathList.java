package dev.spindle.audit.path;

import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.archive.Place;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Jars, other archives and folders in search order.
 *
 * @param shipped the jars of a leading {@code lib/*}, none of which is more the user's own than the
 *     next
 * @param others of which the first is the user's own, if none is shipped
 * @param overlays folders whose files are laid over those of the user's own folder
 */
public record PathList(List<Path> shipped, List<Path> others, List<Path> overlays) {
  public static final PathList NONE = of(List.of());

  public static PathList of(List<Path> paths) {
    return new PathList(List.of(), paths, List.of());
  }

  /** Takes the elements of a class path, as java does. */
  public static PathList parse(List<String> elements) {
    List<Path> shipped = new ArrayList<>();
    List<Path> others = new ArrayList<>();
    for (String element : elements) {
      boolean wildcard =
          ("/" + element).replace(File.separatorChar, '/').endsWith("/*")
              && !new File(element).exists();
      if (!wildcard) {
        others.add(Path.of(element));
        continue;
      }
      Path folder = Path.of(element.substring(0, element.length() - 1));
      boolean leads =
          shipped.isEmpty() && others.stream().allMatch(ClassFolders::holdsOnlySettings);
      (leads ? shipped : others).addAll(jarsIn(folder));
      if (leads && shipped.isEmpty()) {
        throw new BadInputException(element + ": there is no jar in that folder");
      }
    }
    return new PathList(shipped, others, List.of());
  }

  /** The JVM leaves their order open. */
  static List<Path> jarsIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file -> file.toString().matches("(?s).*\\.(jar|JAR)") && Files.isRegularFile(file))
          .sorted()
          .toList();
    } catch (NoSuchFileException | NotDirectoryException e) {
      throw new BadInputException(Place.of(folder), "there is no such folder");
    } catch (IOException e) {
      throw new BadInputException(Place.of(folder), e);
    }
  }

  public int size() {
    return shipped.size() + others.size();
  }

  public Path first() {
    return (shipped.isEmpty() ? others : shipped).get(0);
  }
}
