package dev.spindle.project;

import dev.spindle.servicefiles.Listing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the usual layouts of projects suggest, given only the roots of the sources. */
public final class SourceLayout {
  private static final Pattern TESTS = Pattern.compile("tests?([^a-z].*)?|.*Tests?|it");
  private static final Pattern NUMBERED = Pattern.compile("(?!test).*\\d");
  private static final Pattern OF_CODE =
      Pattern.compile("(java(?!doc|script)|kotlin|groovy|scala|clojure|aspect|xtend|generated).*");

  private SourceLayout() {}

  /** Those that the build declares, and wherever else someone may have put a service file. */
  public static List<Path> resourceRootsOf(Collection<Path> sourceRoots, List<Path> declared) {
    Set<Path> roots = new LinkedHashSet<>(declared);
    for (Path root : sourceRoots) {
      if (nameOf(root).startsWith("java")) {
        roots.add(root.resolveSibling("resources"));
      }
      roots.add(root);
      if (isMavens(root)) {
        roots.add(root.resolveSibling(""));
      }
    }
    return List.copyOf(roots);
  }

  /** Present if Maven and Gradle copy nothing from the root. */
  public static Optional<Path> resourcesInsteadOf(Path root, Collection<Path> sourceRoots) {
    return sourceRoots.stream()
        .filter(
            source -> isMavens(source) && (source.equals(root) || root.equals(source.getParent())))
        .map(source -> source.resolveSibling("resources"))
        .findFirst();
  }

  /** The folders beside a root that may hold more of the module's sources, in any language. */
  public static List<Path> otherSourcesBeside(Path root) {
    return Listing.of(root.resolveSibling("")).stream()
        .filter(
            other ->
                OtherLanguages.ENDINGS.containsKey(nameOf(other))
                    || (isMavens(root) && OF_CODE.matcher(nameOf(other)).matches()))
        .toList();
  }

  /** Like src/main/java. */
  private static boolean isMavens(Path root) {
    return nameOf(root).startsWith("java")
        && root.resolveSibling("").resolveSibling("").endsWith("src");
  }

  public static boolean isOfTests(Path root) {
    return TESTS
        .matcher(nameOf(nameOf(root).startsWith("java") ? root.resolveSibling("") : root))
        .matches();
  }

  /**
   * The roots for the other releases of a multi-release jar: java17, java-mr/17, main17/java and so
   * on.
   */
  public static List<Path> otherReleasesOf(Path root) {
    List<Path> roots = new ArrayList<>(Listing.of(root.resolve("META-INF/versions")));
    for (Path sibling : Listing.of(root.resolveSibling(""))) {
      if (isNumbered(sibling) || (isNumbered(root) && nameOf(root).startsWith(nameOf(sibling)))) {
        roots.add(sibling);
      } else if (nameOf(sibling).startsWith("java") || nameOf(sibling).equals("versions")) {
        Listing.of(sibling).stream()
            .filter(child -> nameOf(child).matches("\\d+"))
            .forEach(roots::add);
      }
    }
    if (isMavens(root)) {
      Listing.of(root.resolveSibling("").resolveSibling("")).stream()
          .filter(SourceLayout::isNumbered)
          .forEach(set -> roots.addAll(List.of(set, set.resolve("java"))));
    }
    roots.remove(root);
    return roots;
  }

  private static boolean isNumbered(Path folder) {
    return NUMBERED.matcher(nameOf(folder)).matches();
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }
}
