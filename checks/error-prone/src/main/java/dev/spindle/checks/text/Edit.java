package dev.spindle.checks.text;

/** Replaces the characters from {@code start} to just before {@code end}. */
public record Edit(int start, int end, String text) {
  public static Edit insert(int position, String text) {
    return new Edit(position, position, text);
  }

  public static Edit delete(int start, int end) {
    return new Edit(start, end, "");
  }
}
