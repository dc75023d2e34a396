package dev.spindle.servicefiles;

/** Makes text from a user's file fit for a message. */
public final class Printable {
  private static final int MAX_QUOTED = 200;

  private Printable() {}

  /** Shows what cannot be seen, and no more than fits in a message. */
  public static String quote(String text) {
    return text.codePointCount(0, text.length()) > MAX_QUOTED
        ? '"' + escape(text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED))) + "...\""
        : '"' + escape(text) + '"';
  }

  /** Spells out each character that is invisible, or that a terminal would act on. */
  public static String escape(String text) {
    StringBuilder shown = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c == '\n') {
        shown.append("\\n");
      } else if (isInvisible(c)) {
        shown.append("\\u%04X".formatted(c));
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }

  private static boolean isInvisible(int c) {
    return c != ' '
        && (Character.isISOControl(c)
            || Character.isSpaceChar(c)
            || Character.getType(c) == Character.FORMAT
            || Character.getType(c) == Character.SURROGATE);
  }
}
