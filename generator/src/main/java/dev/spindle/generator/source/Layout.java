package dev.spindle.generator.source;

import java.util.regex.Pattern;

/** Lays JavaPoet's output out as a person would. */
final class Layout {
  private static final Pattern SHORT_COMMENT = Pattern.compile("/\\*\\*\n +\\* (.*)\n +\\*/");
  private static final Pattern BETWEEN_FIELDS = Pattern.compile(";\n\n(?= +private [^(\n]*;\n)");
  private static final Pattern EMPTY_BODY = Pattern.compile("\\{\n *}");
  private static final Pattern SUPPRESSIONS = Pattern.compile("SuppressWarnings\\(\\{[^}]*}");

  private Layout() {}

  static String tighten(String source) {
    String text = SHORT_COMMENT.matcher(source).replaceAll("/** $1 */");
    text = BETWEEN_FIELDS.matcher(text).replaceAll(";\n");
    text = EMPTY_BODY.matcher(text).replaceAll("{}");
    return SUPPRESSIONS
        .matcher(text)
        .replaceAll(list -> list.group().replaceAll("\n *", "").replace(",", ", "));
  }
}
