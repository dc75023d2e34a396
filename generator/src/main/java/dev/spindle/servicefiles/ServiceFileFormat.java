package dev.spindle.servicefiles;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The lines of a service file. */
public final class ServiceFileFormat {
  public static final String FOLDER = "META-INF/services";

  /** The comment between the generated entries and whatever anyone else wrote. */
  public static final String MARKER = "# Spindle generated the entries above.";

  /** Starts the comment that gives NetBeans Lookup the position of the entry before it. */
  public static final String POSITION = "#position=";

  /**
   * A line that holds an entry.
   *
   * @param number counted from one
   * @param text the whole line
   * @param entry what ServiceLoader takes for a class name
   * @param generated whether Spindle wrote it
   */
  public record Line(int number, String text, String entry, int position, boolean generated) {}

  private ServiceFileFormat() {}

  public static List<Line> parse(String text) {
    List<String> all = text.lines().toList();
    int marker = all.indexOf(MARKER);
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      String entry = entryOf(all.get(i));
      if (!entry.isEmpty()) {
        int position =
            positionOf(i + 1 < all.size() ? all.get(i + 1) : "").orElse(Integer.MAX_VALUE);
        lines.add(new Line(i + 1, all.get(i), entry, position, i < marker));
      }
    }
    return lines;
  }

  /** ServiceLoader's own test, which is looser than the language's. */
  public static boolean isClassName(String entry) {
    return Character.isJavaIdentifierStart(entry.codePointAt(0))
        && entry.codePoints().allMatch(c -> Character.isJavaIdentifierPart(c) || c == '.');
  }

  /** The encoding of a file that was saved as UTF-16. {@code raw} has one character a byte. */
  public static Optional<Charset> utf16Of(String raw) {
    if (raw.startsWith("\u00FF\u00FE") || raw.startsWith("\u00FE\u00FF")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return raw.chars().filter(c -> c == 0).count() * 4 > raw.length()
        ? Optional.of(raw.charAt(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
        : Optional.empty();
  }

  /** What ServiceLoader takes for a class name on this line, or "" for nothing. */
  public static String entryOf(String line) {
    int comment = line.indexOf('#');
    return (comment < 0 ? line : line.substring(0, comment)).trim();
  }

  public static Optional<Integer> positionOf(String line) {
    try {
      return line.startsWith(POSITION)
          ? Optional.of(Integer.valueOf(line.substring(POSITION.length()).trim()))
          : Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** Whether it has a placeholder that a build fills in as it copies the file. */
  public static boolean isTemplate(String text) {
    return text.contains("${") || Pattern.compile("@[\\w.-]++@").matcher(text).find();
  }
}
