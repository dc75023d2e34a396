package dev.spindle.hints.build;

import dev.spindle.audit.build.BuildLog;

/**
 * A finding, for a build's log.
 *
 * @param text its place, its check and its message, and on further lines what would mend it
 */
public record Message(Level level, String check, String text) {

  public enum Level {
    ERROR,
    WARNING,
    NOTE
  }

  public void printTo(BuildLog log) {
    switch (level) {
      case ERROR -> log.error().accept(text);
      case WARNING -> log.warning().accept(text);
      case NOTE -> log.note().accept(text);
    }
  }

  /** As in "found 2 errors". */
  public static String countOf(int errors) {
    return errors + (errors == 1 ? " error" : " errors");
  }
}
