package dev.spindle.generator.source;

import java.util.Collection;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Pieces of Java's syntax that classes, fields and methods share. Each ends its last line. */
final class Syntax {
  private Syntax() {}

  static String line(String text) {
    return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
  }

  static String indent(String lines) {
    return prefix("  ", "", lines);
  }

  /** {@code head} is such as "if (found)". */
  static String block(String head, String body) {
    return body.isEmpty() ? head + " {}\n" : head + " {\n" + indent(body) + "}\n";
  }

  static String javadoc(String text) {
    String lines = line(text);
    if (lines.isEmpty()) {
      return "";
    }
    return lines.indexOf('\n') == lines.length() - 1
        ? "/** " + lines.strip() + " */\n"
        : "/**\n" + prefix(" * ", " *", lines) + " */\n";
  }

  static String suppress(Collection<String> warnings) {
    String list = "\"" + String.join("\", \"", warnings) + "\"";
    return "@#SuppressWarnings(" + (warnings.size() == 1 ? list : "{" + list + "}") + ")\n";
  }

  /** Each is followed by a space. */
  static String modifiers(Set<Modifier> modifiers) {
    StringBuilder text = new StringBuilder();
    for (Modifier modifier : modifiers) {
      text.append(modifier).append(' ');
    }
    return text.toString();
  }

  private static String prefix(String ofText, String ofBlank, String text) {
    String lines = line(text);
    StringBuilder result = new StringBuilder(lines.length() + lines.length() / 8);
    for (int start = 0; start < lines.length(); ) {
      int end = lines.indexOf('\n', start) + 1;
      result.append(end - start == 1 ? ofBlank : ofText).append(lines.substring(start, end));
      start = end;
    }
    return result.toString();
  }
}
