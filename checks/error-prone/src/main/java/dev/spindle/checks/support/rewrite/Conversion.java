package dev.spindle.checks.support.rewrite;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Instantiation;
import dev.spindle.model.OtherTool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/**
 * What becomes of one annotation of AutoService, MetaInfServices, avaje-spi or NetBeans Lookup.
 *
 * @param arguments those of each {@code @ServiceProvider} that replaces it, in their parentheses
 * @param obstacle why it has to stay
 */
record Conversion(List<String> arguments, Optional<String> obstacle) {

  /** Absent for any other annotation, and for those whose names only change their package. */
  static Optional<Conversion> of(AnnotationSource annotation) {
    String name = AnnotationSource.nameOf(annotation.tree());
    if (name.equals(OldAnnotations.AVAJE_SERVICE)) {
      return Optional.of(new Conversion(List.of(), Optional.empty()));
    }
    return OtherTool.registering(name)
        .filter(tool -> tool != OtherTool.JAVA_SERVICE_UTIL)
        .map(
            tool ->
                ASTHelpers.getDeclaredSymbol(annotation.declaration().getLeaf())
                            instanceof TypeElement type
                        && wouldBeForwarded(type)
                    ? blocked(forwardingOf(type) + ". Until then, this one stays")
                    : tool == OtherTool.NETBEANS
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

  private static Conversion infer(AnnotationSource annotation) {
    TypeElement provider = ASTHelpers.getSymbol((ClassTree) annotation.declaration().getLeaf());
    Optional<TypeElement> marked = OldRegistration.markedForAvaje(annotation, provider);
    if (marked.isPresent()) {
      return new Conversion(
          List.of("(" + annotation.names().of(marked.get()) + ".class)"), Optional.empty());
    }
    // From the class that a provider() returns, each tool goes its own way.
    boolean plain =
        Instantiation.providerMethod(provider)
            .flatMap(factory -> Hierarchy.classOf(factory.getReturnType()))
            .map(type -> type.getKind().isInterface())
            .orElse(true);
    return plain && OldRegistration.inferred(annotation, provider).isPresent()
        ? new Conversion(List.of(""), Optional.empty())
        : blocked("Spindle cannot infer this provider's service; name it, and migrate again");
  }

  /** The class path calls such a class's constructor, where Spindle would call its provider(). */
  static boolean wouldBeForwarded(TypeElement provider) {
    return Instantiation.providerMethod(provider).isPresent()
        && Instantiation.flawsOf(provider).isEmpty()
        && !Hierarchy.declaredSupertypes(provider).isEmpty();
  }

  static String forwardingOf(TypeElement provider) {
    return ("On the class path, ServiceLoader returns a %s from its constructor. With Spindle's annotation it would return a class that forwards to provider(), and instanceof would turn false."
            + " Rename provider(), or list the class in a service file in place of an annotation")
        .formatted(Declarations.describe(provider));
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

  static List<? extends ExpressionTree> items(AnnotationSource annotation, String attribute) {
    Optional<ExpressionTree> value = annotation.value(attribute);
    return value.isPresent() && value.get() instanceof NewArrayTree array
        ? array.getInitializers()
        : value.stream().toList();
  }
}
