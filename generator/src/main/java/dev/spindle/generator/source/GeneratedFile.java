package dev.spindle.generator.source;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.spindle.model.Declarations;
import dev.spindle.model.GeneratedName;
import java.util.Collection;
import java.util.List;
import javax.lang.model.element.Element;

/**
 * A generated top-level class.
 *
 * @param text ASCII only, so that it means the same under any {@code -encoding}
 * @param origins the top-level classes whose annotations asked for it
 */
public record GeneratedFile(GeneratedName name, String text, List<Element> origins) {

  static GeneratedFile of(
      GeneratedName name,
      ClassText type,
      Template template,
      FileImports imports,
      Collection<? extends Element> annotated) {
    String declaration = template.expand(type.text(), imports);
    return new GeneratedFile(
        name,
        toAscii("// " + GeneratedName.HEADER + "\n" + imports.header() + declaration),
        annotated.stream().<Element>map(Declarations::topLevelOf).distinct().toList());
  }

  private static String toAscii(String text) {
    if (new String(text.getBytes(US_ASCII), US_ASCII).equals(text)) {
      return text;
    }
    StringBuilder ascii = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        ascii.append(c);
      } else {
        ascii.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      }
    }
    return ascii.toString();
  }
}
