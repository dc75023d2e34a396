package dev.spindle.generator.source;

import dev.spindle.model.Definition;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** States one service's rules in words. */
final class LoaderJavadoc {
  private LoaderJavadoc() {}

  static String of(Definition definition) {
    List<String> steps = steps(definition);
    String summary = "Loads the providers of " + code(definition.service()) + ".\n";
    // Finding and returning go without saying.
    return steps.size() == 2 && definition.backend().isEmpty()
        ? summary.strip() + " " + storage(definition) + "\n"
        : summary
            + "\n<ol>\n  <li>"
            + String.join("\n  <li>", steps)
            + "\n</ol>\n\n<p>"
            + storage(definition)
            + "\n";
  }

  /** What {@code get()} and {@code load()} return. */
  static String result(Definition definition) {
    return switch (definition.quantifier()) {
      case OPTIONAL -> "the first provider, if there is one";
      case MULTIPLE -> "all providers, as an unmodifiable list";
      case SINGLE ->
          definition
              .fallback()
              .map(fallback -> "the first provider, or else " + code(fallback.type()))
              .orElse("the first provider, which must exist");
    };
  }

  private static List<String> steps(Definition definition) {
    List<String> steps = new ArrayList<>();
    steps.add(
        "Finds providers with %s."
            .formatted(
                definition.backend().map(b -> code(b.type())).orElse(code("ServiceLoader"))));
    definition
        .batch()
        .map(batch -> code(batch.type()))
        .or(() -> definition.generatedBatch().map(name -> code(name.canonicalName())))
        .ifPresent(batch -> steps.add("Adds those that each " + batch + " supplies."));
    definition
        .preprocessor()
        .ifPresent(p -> steps.add("Passes them through " + code(p.type()) + "."));
    definition.wrapper().ifPresent(w -> steps.add("Wraps each with " + code(w.type()) + "."));
    if (definition.id().isPresent() && !definition.idPattern().isEmpty()) {
      steps.add(
          "Keeps those whose %s matches %s."
              .formatted(code(definition.id().get().method()), code(definition.idPattern())));
    }
    for (Definition.Filter filter : definition.filters()) {
      steps.add("Keeps those whose %s is %s.".formatted(code(filter.method()), !filter.negate()));
    }
    String verb = "Sorts them";
    for (Definition.Sorter sorter : definition.sorters()) {
      steps.add(
          "%s by %s, %s first."
              .formatted(verb, code(sorter.method()), sorter.reverse() ? "highest" : "lowest"));
      verb = "Breaks ties";
    }
    steps.add("Returns " + result(definition) + ".");
    return steps;
  }

  private static String storage(Definition definition) {
    String when =
        definition.singleton()
            ? "The first <code>get()</code> loads one shared result. "
            : "An instance keeps what it loads. ";
    return when
        + switch (definition.mutability()) {
          case NONE -> "It is safe to share between threads.";
          case BASIC -> "That can be changed, by one thread only.";
          case CONCURRENT -> "That can be changed, by any thread.";
        };
  }

  static String code(Element element) {
    return code(
        element instanceof TypeElement type
            ? type.getQualifiedName().toString()
            : element.getSimpleName() + "()");
  }

  private static String code(String text) {
    return "<code>" + escape(text) + "</code>";
  }

  /** Keeps text from ending the comment, or being read as markup, a tag or a Unicode escape. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        escaped.append("&#92;u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else if ("<>&@/\\{}#".indexOf(c) >= 0) {
        escaped.append("&#").append((int) c).append(';');
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
