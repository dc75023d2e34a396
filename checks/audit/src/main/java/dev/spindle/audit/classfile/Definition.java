package dev.spindle.audit.classfile;

import java.io.IOException;
import java.util.Optional;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/**
 * What {@code @ServiceDefinition} says of a service.
 *
 * @param needsProvider whether a load fails when ServiceLoader finds none
 * @param takesFirst whether the order of the jars alone decides which provider is used
 * @param batchType a service whose providers supply providers of this one
 * @param idMethod its name and descriptor, unless a wrapper or a format stands between it and the
 *     loader
 */
public record Definition(
    String service,
    boolean needsProvider,
    boolean takesFirst,
    Optional<String> batchType,
    Optional<String> idMethod) {

  public static Optional<Definition> in(ClassBytes bytes) throws IOException {
    return bytes.fromOutline(
        node ->
            Annotations.find(node.invisibleAnnotations, Annotations.DEFINITION)
                .map(use -> of(node, use)));
  }

  private static Definition of(ClassNode node, AnnotationNode use) {
    String quantifier = Annotations.constant(use, "quantifier", "OPTIONAL");
    // Either can supply or drop providers in ways that no class file tells.
    boolean plain =
        Annotations.type(use, "backend").isEmpty()
            && Annotations.type(use, "preprocessor").isEmpty();
    boolean setByHand =
        Annotations.flag(use, "singleton")
            && !Annotations.constant(use, "mutability", "NONE").equals("NONE");
    return new Definition(
        Names.binary(node.name),
        plain
            && quantifier.equals("SINGLE")
            && Annotations.type(use, "fallback").isEmpty()
            && !Annotations.flag(use, "batch")
            && !setByHand,
        plain
            && !quantifier.equals("MULTIPLE")
            && methodWith(Annotations.SORTER, node).isEmpty()
            && methodWith(Annotations.FILTER, node).isEmpty(),
        Annotations.type(use, "batchType"),
        methodWith(Annotations.ID, node)
            .filter(
                unused ->
                    plain && Annotations.type(use, "wrapper").isEmpty() && !formatsIds(node)));
  }

  private static boolean formatsIds(ClassNode node) {
    return node.methods.stream()
        .flatMap(method -> Annotations.find(method.invisibleAnnotations, Annotations.ID).stream())
        .anyMatch(id -> Annotations.value(id, "formatMethodName").isPresent());
  }

  private static Optional<String> methodWith(String annotation, ClassNode node) {
    return node.methods.stream()
        .filter(method -> Annotations.find(method.invisibleAnnotations, annotation).isPresent())
        .map(method -> method.name + method.desc)
        .findFirst();
  }
}
