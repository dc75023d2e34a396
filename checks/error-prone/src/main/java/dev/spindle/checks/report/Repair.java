package dev.spindle.checks.report;

import java.nio.file.Path;

/**
 * Replaces bytes of a service file by UTF-8 text, which javac's patch mode cannot do.
 *
 * @param file need not exist yet
 * @param reencodes whether it mends the encoding, which an editor does not show as text
 * @param guess whether a person should choose it
 */
public record Repair(
    String title, Path file, int start, int end, String text, boolean reencodes, boolean guess) {
  public Repair asGuess() {
    return new Repair(title, file, start, end, text, reencodes, true);
  }
}
