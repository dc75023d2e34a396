package dev.spindle.checks.support.entries;

import com.sun.source.tree.ThrowTree;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Mender;
import dev.spindle.model.Declarations;
import dev.spindle.model.Flaw;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Instantiation;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Mends a class that a service file lists. Where the entry may rather be the mistake, that is a
 * choice.
 */
record ListedClassMender(JavacCompilation compilation, TypeElement service) {
  Optional<Fix> mend(TypeElement type, List<Flaw> flaws) {
    boolean isChoice =
        Instantiation.providerMethod(type).isPresent() || flaws.stream().anyMatch(this::mayBeMeant);
    return new Mender(compilation).mend(flaws).map(fix -> fix.asGuessIf(isChoice));
  }

  private boolean mayBeMeant(Flaw flaw) {
    return flaw.cause() == Flaw.Cause.ABSTRACT
        || flaw.cause() == Flaw.Cause.MISSING_MEMBER
        || flaw.culprits().stream()
            .anyMatch(culprit -> culprit instanceof ExecutableElement && isGuarded(culprit));
  }

  /** The constructor of a singleton, or one that throws. */
  private boolean isGuarded(Element constructor) {
    return ElementFilter.fieldsIn(Declarations.classOf(constructor).getEnclosedElements()).stream()
            .anyMatch(
                field ->
                    Declarations.isStatic(field) && Hierarchy.isSubtype(field.asType(), service))
        || compilation
            .code(constructor)
            .filter(code -> !Usages.within(code, ThrowTree.class::isInstance).isEmpty())
            .isPresent();
  }
}
