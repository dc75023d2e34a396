package dev.spindle.generator.source;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import dev.spindle.model.Flaw;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes the loader of a flawed definition: the public members of the real one, each of which
 * throws. Without it, javac would stop at "cannot find symbol" before any check could explain.
 *
 * @param nameable whether the loader can name its service; if not, each method declares {@code #S}
 */
record RefusingLoaderWriter(boolean nameable, List<Flaw> flaws) {
  static String refusal(List<Flaw> flaws) {
    return "throw new #ServiceConfigurationError("
        + Template.literal(
            flaws.stream()
                .map(flaw -> "[" + flaw.check() + "] " + flaw.message())
                .collect(Collectors.joining("; ")))
        + ");";
  }

  /** The public face of a class, which is taken apart for it. */
  ClassText write(ClassText real) {
    ClassText refusing =
        ClassText.ofClass(real.name(), PUBLIC)
            .javadoc("Fails on every use: " + LoaderJavadoc.escape(flaws.get(0).message()) + ".");
    real.constants().forEach(refusing::constant);
    if (real.methods().stream().noneMatch(method -> method.isConstructor() && method.isPublic())) {
      refusing.add(Method.constructor().summary("Fails.").modifiers(PUBLIC).code(refusal(flaws)));
    }
    real.methods().stream()
        .filter(Method::isPublic)
        .forEach(method -> refusing.add(refuse(method)));
    real.members().stream()
        .filter(ClassText::isPublic)
        .forEach(member -> refusing.add(write(member).modifiers(STATIC)));
    return refusing;
  }

  private Method refuse(Method method) {
    if (!nameable && !method.isConstructor()) {
      method.typeVariable("#S");
    }
    return method.replaceBody(refusal(flaws));
  }
}
