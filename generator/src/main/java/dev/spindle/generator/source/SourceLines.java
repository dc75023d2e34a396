package dev.spindle.generator.source;

/** Lays out the declarations of a file in one buffer, so that nesting copies no text. */
final class SourceLines {
  /** A bare loader fits, which is the commonest large file. */
  private final StringBuilder text = new StringBuilder(12_000);

  private String margin = "";
  private boolean blockIsEmpty = true;

  /** Sets a member off from the one before it. */
  SourceLines startMember() {
    if (!blockIsEmpty) {
      text.append('\n');
    }
    return this;
  }

  SourceLines add(String lines) {
    return addEach("", "", lines);
  }

  SourceLines javadoc(String lines) {
    if (lines.isEmpty()) {
      return this;
    }
    String content = lines.stripTrailing();
    return content.indexOf('\n') < 0
        ? add("/** " + content + " */")
        : add("/**").addEach(" * ", " *", content).add(" */");
  }

  /** Starts a block, whose {@code head} is such as "class Builder". */
  SourceLines open(String head) {
    add(head + " {");
    margin += "  ";
    blockIsEmpty = true;
    return this;
  }

  void close() {
    margin = margin.substring(2);
    if (blockIsEmpty) {
      text.insert(text.length() - 1, '}');
      blockIsEmpty = false;
    } else {
      add("}");
    }
  }

  String text() {
    return text.toString();
  }

  private SourceLines addEach(String prefix, String blank, String lines) {
    for (int start = 0; start < lines.length(); ) {
      int lineBreak = lines.indexOf('\n', start);
      int end = lineBreak < 0 ? lines.length() : lineBreak;
      if (end > start) {
        text.append(margin).append(prefix).append(lines.substring(start, end));
      } else if (!blank.isEmpty()) {
        text.append(margin).append(blank);
      }
      text.append('\n');
      blockIsEmpty = false;
      start = end + 1;
    }
    return this;
  }
}
