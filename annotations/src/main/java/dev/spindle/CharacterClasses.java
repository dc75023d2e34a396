package dev.spindle;

/**
 * The parts of the ready patterns. They list each character, because {@code Pattern} links a lambda
 * for a range or for a character outside brackets, and that costs milliseconds of start-up.
 */
final class CharacterClasses {
  private static final String LOWER_CASE = "abcdefghijklmnopqrstuvwxyz";
  private static final String UPPER_CASE = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String DIGITS = "0123456789";

  static final String LOWER = "[" + LOWER_CASE + "]";
  static final String UPPER = "[" + UPPER_CASE + "]";
  static final String LOWER_OR_DIGIT = "[" + LOWER_CASE + DIGITS + "]";
  static final String UPPER_OR_DIGIT = "[" + UPPER_CASE + DIGITS + "]";
  static final String ANY = "[" + UPPER_CASE + LOWER_CASE + DIGITS + "]";

  private CharacterClasses() {}
}
