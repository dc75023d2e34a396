package dev.spindle.project;

import dev.spindle.servicefiles.Listing;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists the resources that may name a class for a program to load. */
public final class ResourceFiles {
  private static final int MAX_FILES = 20_000;

  private ResourceFiles() {}

  public static Set<Path> under(List<Path> roots) {
    Set<Path> files = new LinkedHashSet<>();
    roots.forEach(root -> collect(root, files));
    return files;
  }

  /** Some builds take resources from the project's top, where its output lies too. */
  private static void collect(Path folder, Set<Path> files) {
    boolean isTop = Files.exists(folder.resolve("src"));
    for (Path child : isTop ? List.<Path>of() : Listing.of(folder)) {
      if (files.size() < MAX_FILES && !isIgnored(String.valueOf(child.getFileName()))) {
        if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
          collect(child, files);
        } else {
          files.add(child);
        }
      }
    }
  }

  private static boolean isIgnored(String name) {
    return name.startsWith(".")
        || List.of("class", "html", "md", "adoc").stream()
            .anyMatch(ending -> name.endsWith("." + ending));
  }
}
