package dev.spindle.model;

import java.util.Optional;

/** The lines of a service file. */
public final class ServiceFileFormat {
  public static final String FOLDER = "META-INF/services";

  /** The comment between the generated entries and whatever anyone else wrote. */
  public static final String MARKER = "# Spindle generated the entries above.";

  /** Starts the comment that gives NetBeans Lookup the position of the entry before it. */
  public static final String POSITION = "#position=";

  private ServiceFileFormat() {}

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
}
