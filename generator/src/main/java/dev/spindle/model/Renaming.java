package dev.spindle.model;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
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

  /** These are names of packages too, and so count only beside the whole right name. */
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
    int start = name.indexOf(wanted);
    if (start < 0) {
      return wordsOf(name).anyMatch(word -> ALWAYS_OFF.contains(word) && !wanted.contains(word))
          ? SWITCHED_OFF
          : SLIP;
    }
    String suffix = name.substring(start + wanted.length());
    if (start == 0 && suffix.matches("[a-wyz]{0,2}")) {
      return SLIP;
    }
    List<String> added = wordsOf(name.substring(0, start) + " " + suffix).toList();
    return added.isEmpty()
            || added.stream()
                .anyMatch(word -> ALWAYS_OFF.contains(word) || OFF_AS_AFFIX.contains(word))
        ? SWITCHED_OFF
        : DOUBTFUL;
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
