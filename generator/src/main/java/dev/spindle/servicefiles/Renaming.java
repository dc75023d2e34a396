package dev.spindle.servicefiles;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Why a file or an entry does not have the right name. People switch a provider off by adding to
 * one.
 */
public enum Renaming {
  SLIP,
  /** Something was added, and only its author knows why. */
  DOUBTFUL,
  SWITCHED_OFF;

  private static final Set<String> ALWAYS_OFF =
      Set.of("backup", "bak", "disable", "disabled", "inactive", "off");

  /** These are names of packages too, and so are certain only beside the whole right name. */
  private static final Set<String> OFF_AS_AFFIX =
      Set.of(
          "copy",
          "deprecated",
          "example",
          "ignore",
          "ignored",
          "no",
          "not",
          "old",
          "orig",
          "sample",
          "skip",
          "template",
          "tmp",
          "unused");

  private static final Pattern STRAY_ENDING =
      Pattern.compile("(?i)(\\.(txt|text|class|java|services?|conf|cfg|properties|xml)?)?\\s*$");

  /** A name without the ending that an editor or a habit adds. */
  public static String withoutStrayEnding(String name) {
    return STRAY_ENDING.matcher(name).replaceFirst("").strip();
  }

  public static Renaming between(String written, String right) {
    String wanted = plain(right);
    String name = plain(written).equals(wanted) ? wanted : plain(withoutStrayEnding(written));
    if (name.contains(wanted)) {
      return ofAddition(name, wanted);
    }
    Set<String> added = wordsOf(name).collect(Collectors.toCollection(HashSet::new));
    wordsOf(wanted).forEach(added::remove);
    if (!Collections.disjoint(added, ALWAYS_OFF)) {
      return SWITCHED_OFF;
    }
    String simpleName = wanted.substring(wanted.lastIndexOf('.') + 1);
    String last = name.substring(name.lastIndexOf('.') + 1);
    if (!last.equals(simpleName) && last.contains(simpleName)) {
      return ofAddition(last, simpleName);
    }
    added.remove("example");
    return Collections.disjoint(added, OFF_AS_AFFIX) ? SLIP : DOUBTFUL;
  }

  private static Renaming ofAddition(String name, String wanted) {
    int start = name.indexOf(wanted);
    String suffix = name.substring(start + wanted.length());
    List<String> added = wordsOf(name.substring(0, start) + " " + suffix).toList();
    if (!name.equals(wanted)
        && (added.isEmpty()
            || added.stream()
                .anyMatch(word -> ALWAYS_OFF.contains(word) || OFF_AS_AFFIX.contains(word)))) {
      return SWITCHED_OFF;
    }
    boolean isDoubled = suffix.length() == 1 && wanted.endsWith(suffix);
    return start == 0 && (isDoubled || suffix.matches("[a-wyz]{0,2}")) ? SLIP : DOUBTFUL;
  }

  /** For a path with slashes that should be that of a service's file. */
  public static Renaming ofFile(String path, String service) {
    int slash = path.lastIndexOf('/');
    Stream<Renaming> ofFolders =
        Stream.of(path.substring(0, slash + 1).split("/"))
            .filter(folder -> !folder.matches("(?i)meta.?inf.?services"))
            .flatMap(folder -> Stream.of(between(folder, "META-INF"), between(folder, "services")));
    return Stream.concat(ofFolders, Stream.of(between(path.substring(slash + 1), service)))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replace('$', '.');
  }

  private static Stream<String> wordsOf(String text) {
    return Stream.of(text.split("[^\\p{L}\\p{N}]+")).filter(word -> !word.isEmpty());
  }
}
