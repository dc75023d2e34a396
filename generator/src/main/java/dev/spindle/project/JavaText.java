package dev.spindle.project;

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

  private JavaText() {}

  /** A source without its comments and literals. */
  public static String codeOf(String text) {
    return COMMENT_OR_LITERAL.matcher(text).replaceAll(" ");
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
