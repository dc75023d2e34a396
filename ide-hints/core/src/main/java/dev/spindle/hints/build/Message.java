package dev.spindle.hints.build;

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
}
