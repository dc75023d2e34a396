package dev.spindle.checks.support.rewrite;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.model.AnnotationUse;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Instantiation;
import dev.spindle.model.ProviderReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** A service for which an old annotation registers its declaration. */
record OldRegistration(TypeElement service, int position) {

  /** One for each class that the annotation names, or else the one that its tool infers. */
  static List<OldRegistration> of(AnnotationSource annotation, Element declared) {
    List<OldRegistration> all = new ArrayList<>();
    for (TreePath path : Usages.within(annotation.path(), tree -> tree instanceof AnnotationTree)) {
      AnnotationSource one = new AnnotationSource(annotation.compilation(), path);
      int position =
          one.value("position")
              .map(value -> ASTHelpers.constValue(value, Integer.class))
              .orElse(Integer.MAX_VALUE);
      for (ExpressionTree item :
          Conversion.items(one, one.value("service").isPresent() ? "service" : "value")) {
        if (item instanceof MemberSelectTree literal
            && ASTHelpers.getSymbol(literal.getExpression()) instanceof TypeElement service
            && !service.getQualifiedName().contentEquals("java.lang.Void")) {
          all.add(new OldRegistration(service, position));
        }
      }
    }
    return all.isEmpty()
        ? inferred(annotation, declared)
            .map(service -> new OldRegistration(service, Integer.MAX_VALUE))
            .stream()
            .toList()
        : all;
  }

  /** Absent if Spindle would not infer the same. */
  static Optional<TypeElement> inferred(AnnotationSource annotation, Element declared) {
    List<TypeElement> candidates = ProviderReader.candidateServices(declared);
    return markedForAvaje(annotation, declared)
        .or(() -> candidates.stream().findFirst().filter(unused -> candidates.size() == 1));
  }

  /** avaje-spi takes only the first supertype that is marked as a service, depth first. */
  static Optional<TypeElement> markedForAvaje(AnnotationSource annotation, Element declared) {
    if (!AnnotationSource.nameOf(annotation.tree()).startsWith("io.avaje.")) {
      return Optional.empty();
    }
    return Stream.concat(
            Instantiation.providerMethod(declared).map(ExecutableElement::getReturnType).stream(),
            Stream.of(declared.asType()))
        .flatMap(type -> Hierarchy.classOf(type).stream())
        .flatMap(type -> Hierarchy.withSupertypes(type).stream())
        .filter(type -> AnnotationUse.find(type, OldAnnotations.AVAJE_SERVICE).isPresent())
        .findFirst();
  }
}
