package dev.spindle.checks.support.rewrite;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.AnnotationUse;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.OtherTool;
import dev.spindle.model.ProviderReader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * What becomes of one annotation of AutoService, MetaInfServices, avaje-spi or NetBeans Lookup.
 *
 * @param arguments those of each {@code @ServiceProvider} that replaces it, in their parentheses
 * @param obstacle why it has to stay
 */
record Conversion(List<String> arguments, Optional<String> obstacle) {
  private static final String AVAJE_SERVICE = "io.avaje.spi.Service";

  /** Absent for any other annotation, and for those whose names only change their package. */
  static Optional<Conversion> of(AnnotationSource annotation) {
    String name = AnnotationSource.nameOf(annotation.tree());
    if (name.equals(AVAJE_SERVICE)) {
      return Optional.of(new Conversion(List.of(), Optional.empty()));
    }
    return OtherTool.registering(name)
        .filter(tool -> tool != OtherTool.JAVA_SERVICE_UTIL)
        .map(
            tool ->
                tool == OtherTool.NETBEANS
                    ? ofNetBeans(annotation, tool.isContainer(name))
                    : ofClasses(annotation));
  }

  private static Conversion ofClasses(AnnotationSource annotation) {
    List<String> arguments =
        items(annotation, "value").stream()
            .map(item -> "(" + annotation.source().of(item) + ")")
            .toList();
    return arguments.isEmpty() ? infer(annotation) : new Conversion(arguments, Optional.empty());
  }

  /** avaje-spi looks for supertypes marked as services, and otherwise infers as Spindle does. */
  private static Conversion infer(AnnotationSource annotation) {
    TypeElement provider = ASTHelpers.getSymbol((ClassTree) annotation.declaration().getLeaf());
    Set<TypeElement> marked = new LinkedHashSet<>();
    if (AnnotationSource.nameOf(annotation.tree()).startsWith("io.avaje.")) {
      collectMarked(provider, marked);
    }
    if (!marked.isEmpty()) {
      return new Conversion(
          marked.stream().map(type -> "(" + annotation.names().of(type) + ".class)").toList(),
          Optional.empty());
    }
    return ProviderReader.candidateServices(provider).size() == 1
        ? new Conversion(List.of(""), Optional.empty())
        : blocked("Spindle cannot infer this provider's service; name it, and migrate again");
  }

  private static void collectMarked(TypeElement type, Set<TypeElement> marked) {
    for (TypeElement supertype : Hierarchy.declaredSupertypes(type)) {
      if (AnnotationUse.find(supertype, AVAJE_SERVICE).isPresent()) {
        marked.add(supertype);
      } else {
        collectMarked(supertype, marked);
      }
    }
  }

  private static Conversion ofNetBeans(AnnotationSource annotation, boolean isContainer) {
    List<AnnotationSource> registrations =
        isContainer
            ? items(annotation, "value").stream()
                .map(
                    item ->
                        new AnnotationSource(
                            annotation.compilation(), new TreePath(annotation.path(), item)))
                .toList()
            : List.of(annotation);
    List<String> arguments = new ArrayList<>();
    for (AnnotationSource registration : registrations) {
      if (!items(registration, "supersedes").isEmpty()) {
        return blocked(
            "Spindle has no counterpart of \"supersedes\", so this annotation stays; without it the superseded provider would come back");
      }
      if (registration
          .value("path")
          .filter(path -> !"".equals(ASTHelpers.constValue(path)))
          .isPresent()) {
        return blocked(
            "Spindle has no counterpart of \"path\", so this annotation stays; without it Lookups.forPath would not find the provider");
      }
      SourceText source = registration.source();
      String service = source.of(registration.value("service").orElseThrow());
      arguments.add(
          registration
              .value("position")
              .map(
                  position -> "(value = %s, position = %s)".formatted(service, source.of(position)))
              .orElse("(" + service + ")"));
    }
    return new Conversion(arguments, Optional.empty());
  }

  private static Conversion blocked(String reason) {
    return new Conversion(List.of(), Optional.of(reason));
  }

  private static List<? extends ExpressionTree> items(
      AnnotationSource annotation, String attribute) {
    Optional<ExpressionTree> value = annotation.value(attribute);
    return value.isPresent() && value.get() instanceof NewArrayTree array
        ? array.getInitializers()
        : value.stream().toList();
  }
}
