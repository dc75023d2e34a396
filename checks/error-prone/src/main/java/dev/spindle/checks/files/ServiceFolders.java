package dev.spindle.checks.files;

import dev.spindle.checks.compilation.Folders;
import dev.spindle.model.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds {@code META-INF/services}, and the folders that someone may have taken for it. */
public final class ServiceFolders {
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^A-Za-z]");
  private static final int MAX_EDITS = 2;

  private ServiceFolders() {}

  public static List<Path> under(Path root) {
    List<Path> folders = new ArrayList<>();
    for (Path child : Folders.list(root)) {
      if (resembles(child, "metainf")) {
        folders.add(child);
        Folders.list(child).stream()
            .filter(inner -> resembles(inner, "services"))
            .forEach(folders::add);
      } else if (resembles(child, "metainfservices") || resembles(child, "services")) {
        // The first is what an IDE makes of "META-INF.services" when it is taken for a package.
        folders.add(child);
      }
    }
    return folders;
  }

  /** Every build asks this of every package, so the cheap tests come first. */
  private static boolean resembles(Path path, String letters) {
    String name = String.valueOf(path.getFileName());
    return name.length() >= letters.length() - MAX_EDITS
        && Spelling.nearest(NOT_A_LETTER.matcher(name).replaceAll(""), List.of(letters), MAX_EDITS)
            .isPresent()
        && Files.isDirectory(path);
  }
}
