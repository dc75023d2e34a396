package dev.spindle.servicefiles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Looks for files as a jar would, with regard to letter case, whatever the disk does. */
public final class ExactNames {
  private final Map<Path, Set<String>> listings = new HashMap<>();

  /** Only the names below {@code root} are compared. Each folder is listed once. */
  public boolean exists(Path root, Path file) {
    if (!Files.exists(file)) {
      return false;
    }
    for (Path step = file; step != null && !step.equals(root); step = step.getParent()) {
      Path folder = step.getParent();
      if (folder != null && hasOtherCase(step) && !namesIn(folder).contains(nameOf(step))) {
        return false;
      }
    }
    return true;
  }

  /** Spares a disk that minds case the listing. */
  private static boolean hasOtherCase(Path file) {
    String name = nameOf(file);
    String upper = name.toUpperCase(Locale.ROOT);
    String other = upper.equals(name) ? name.toLowerCase(Locale.ROOT) : upper;
    return !other.equals(name) && Files.exists(file.resolveSibling(other));
  }

  private Set<String> namesIn(Path folder) {
    return listings.computeIfAbsent(
        folder,
        unused -> Listing.of(folder).stream().map(ExactNames::nameOf).collect(Collectors.toSet()));
  }

  /** Some disks store an accent apart from its letter. */
  private static String nameOf(Path file) {
    return Normalizer.normalize(String.valueOf(file.getFileName()), Normalizer.Form.NFC);
  }
}
