package dev.spindle.servicefiles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds {@code META-INF/services}, and the folders that someone may have taken for it. */
public final class ServiceFolders {
  private ServiceFolders() {}

  public static List<Path> under(Path root) {
    List<Path> folders = new ArrayList<>();
    for (Path child : Listing.of(root)) {
      if (resembles(child, "metainf")) {
        folders.add(child);
        Listing.of(child).stream()
            .filter(inner -> resembles(inner, "services"))
            .forEach(folders::add);
      } else if (resembles(child, "metainfservices") || resembles(child, "services")) {
        // The first is what an IDE makes of "META-INF.services" when it is taken for a package.
        folders.add(child);
      }
    }
    return folders;
  }

  /** The files in those folders. */
  public static List<Path> filesUnder(Path root) {
    List<Path> files = new ArrayList<>();
    for (Path folder : under(root)) {
      Listing.of(folder).stream().filter(Files::isRegularFile).forEach(files::add);
    }
    return files;
  }

  private static boolean resembles(Path path, String letters) {
    return Spelling.resembles(String.valueOf(path.getFileName()), letters)
        && Files.isDirectory(path);
  }
}
