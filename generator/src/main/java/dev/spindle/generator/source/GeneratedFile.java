package dev.spindle.generator.source;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.spindle.model.Declarations;
import dev.spindle.model.GeneratedName;
import java.util.Collection;
import java.util.List;
import java.util.Set;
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
      TypeSpec.Builder type,
      Set<String> classesInPackage,
      Collection<? extends Element> annotated) {
    // The package's classes hide those of java.lang, and one called "java" obscures their full
    // names.
    boolean importsJavaLang = classesInPackage.contains("java");
    if (!importsJavaLang) {
      // JavaPoet takes quadratic time for several names in one call.
      classesInPackage.forEach(type::alwaysQualify);
    }
    JavaFile file =
        JavaFile.builder(name.packageName(), type.build())
            .addFileComment(GeneratedName.HEADER)
            .skipJavaLangImports(!importsJavaLang)
            .build();
    return new GeneratedFile(
        name,
        toAscii(file.toString().replace(Specs.UNDERSCORE, "_")),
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
