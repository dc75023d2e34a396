package dev.spindle.generator;

import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Finds the classes whose constructors and methods Lombok is still to add. */
final class LombokUse {
  private LombokUse() {}

  /** Lombok changes a class in the round in which it is a root, and then forces another round. */
  static Predicate<TypeElement> among(List<TypeElement> roots) {
    Set<TypeElement> fresh = new HashSet<>(roots);
    return type ->
        fresh.contains(Declarations.topLevelOf(type))
            && (isMarked(type)
                || type.getEnclosedElements().stream().anyMatch(LombokUse::isMarked));
  }

  private static boolean isMarked(Element element) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(mirror -> Hierarchy.nameOf(mirror.getAnnotationType()).startsWith("lombok."));
  }
}
