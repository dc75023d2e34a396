package dev.spindle.project;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a source's code from its comments and literals, without a parser. */
public final class JavaText {
  /** A constant, since code for Java 8 uses it and cannot load this class. */
  public static final String COMMENT_OR_LITERAL_REGEX =
      "(?s)//[^\\r\\n]*+"
          + "|/\\*.*?\\*/"
          + "|\"{3}(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3}"
          + "|\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\""
          + "|'(?:[^'\\\\\\r\\n]++|\\\\.)*+'";

  private static final Pattern COMMENT_OR_LITERAL = Pattern.compile(COMMENT_OR_LITERAL_REGEX);

  private static final String CLASS = "class";

  private JavaText() {}

  /** A source without its comments and literals. */
  public static String codeOf(String text) {
    return COMMENT_OR_LITERAL.matcher(text).replaceAll(" ");
  }

  /** Whether a text has a word, and not just as a part of a longer one. */
  public static boolean hasWord(String text, String word) {
    if (word.isEmpty()) {
      return true;
    }
    for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
      if (!isWithinWord(text, at) && !isWithinWord(text, at + word.length())) {
        return true;
      }
    }
    return false;
  }

  /** Each ".class" in a text, with the letters and digits before it, and without white space. */
  public static Set<String> classLiteralsOf(String text) {
    Set<String> literals = new HashSet<>();
    for (int at = text.indexOf(CLASS); at >= 0; at = text.indexOf(CLASS, at + 1)) {
      int dot = startOfRun(text, at, Character::isWhitespace) - 1;
      if (dot >= 0 && text.charAt(dot) == '.' && !isWithinWord(text, at + CLASS.length())) {
        int end = startOfRun(text, dot, Character::isWhitespace);
        literals.add(
            text.substring(startOfRun(text, end, Character::isLetterOrDigit), end) + "." + CLASS);
      }
    }
    return literals;
  }

  private static int startOfRun(String text, int end, IntPredicate belongs) {
    int start = end;
    while (start > 0 && belongs.test(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private static boolean isWithinWord(String text, int gap) {
    return gap > 0
        && gap < text.length()
        && Character.isLetterOrDigit(text.charAt(gap - 1))
        && Character.isLetterOrDigit(text.charAt(gap));
  }

  public static Stream<String> commentsOf(String text) {
    return partsOf(text).filter(part -> part.startsWith("/"));
  }

  /** As they are written, with their quotes. */
  public static Stream<String> stringsOf(String text) {
    return partsOf(text).filter(part -> part.startsWith("\""));
  }

  private static Stream<String> partsOf(String text) {
    return COMMENT_OR_LITERAL.matcher(text).results().map(MatchResult::group);
  }
}
