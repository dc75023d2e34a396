package dev.spindle.generator.source;

import java.util.Collection;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Pieces of Java's syntax that the writers share. Each ends its last line. */
final class Syntax {
  private Syntax() {}

  static String indent(String lines) {
    return lines.isEmpty() ? "" : "  " + lines.stripTrailing().replace("\n", "\n  ") + "\n";
  }

  /** {@code head} is such as "if (found)". */
  static String block(String head, String body) {
    return head + " {\n" + indent(body) + "}\n";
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
}
