package dev.spindle.checks.files;

import dev.spindle.checks.compilation.Folders;
import dev.spindle.model.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds {@code META-INF/services}, and the folders that someone may have taken for it. */
public final class ServiceFolders {
  private ServiceFolders() {}

  public static List<Path> under(Path root) {
    List<Path> folders = new ArrayList<>();
    for (Path child : subfolders(root)) {
      if (resembles(child, "metainf")) {
        folders.add(child);
        subfolders(child).stream()
            .filter(inner -> resembles(inner, "services"))
            .forEach(folders::add);
      } else if (resembles(child, "metainfservices") || resembles(child, "services")) {
        // The first is what an IDE makes of "META-INF.services" when it is taken for a package.
        folders.add(child);
      }
    }
    return folders;
  }

  private static List<Path> subfolders(Path folder) {
    return Folders.list(folder).stream()
        .filter(child -> !child.toString().matches(".*\\.(java|class)"))
        .filter(Files::isDirectory)
        .toList();
  }

  private static boolean resembles(Path folder, String letters) {
    String name = String.valueOf(folder.getFileName()).replaceAll("[^A-Za-z]", "");
    return Spelling.nearest(name, List.of(letters), 2).isPresent();
  }
}
