package dev.spindle.generator.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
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

  /** Renders a class; {@code neverImported} are the simple names to write out in full. */
  static GeneratedFile of(
      GeneratedName name,
      TypeSpec type,
      Set<String> neverImported,
      Collection<? extends Element> annotated) {
    TypeSpec qualified =
        type.toBuilder().alwaysQualify(neverImported.toArray(String[]::new)).build();
    String text =
        JavaFile.builder(name.packageName(), qualified)
            .addFileComment(GeneratedName.HEADER)
            .skipJavaLangImports(true)
            .build()
            .toString();
    return new GeneratedFile(
        name,
        toAscii(Layout.tighten(text)),
        annotated.stream().<Element>map(Declarations::topLevelOf).distinct().toList());
  }

  static ClassName className(GeneratedName name) {
    ClassName topLevel = ClassName.get(name.packageName(), name.simpleNames().get(0));
    return name.isNested() ? topLevel.nestedClass(name.simpleName()) : topLevel;
  }

  static AnnotationSpec suppress(Collection<String> warnings) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(SuppressWarnings.class);
    warnings.forEach(warning -> annotation.addMember("value", "$S", warning));
    return annotation.build();
  }

  private static String toAscii(String text) {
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
