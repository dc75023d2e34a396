package dev.spindle.model;

import static dev.spindle.model.Declarations.describe;

import dev.spindle.model.Definition.Batch;
import dev.spindle.model.Definition.Batch.Shape;
import dev.spindle.model.Flaw.Cause;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Finds the batch method of a service's {@code batchType}. */
record BatchReader(TypeElement service, Elements elements, Types types) {

  Optional<Batch> read(AnnotationUse use, String loaderPackage, List<Flaw> flaws) {
    Optional<TypeMirror> written = use.type("batchType");
    if (written.isEmpty()) {
      return Optional.empty();
    }
    Flaw.Sink typeSink = new Flaw.Sink(Flaw.BATCH_TYPE, service, "batchType", flaws);
    if (use.flag("batch")) {
      typeSink.add(Cause.SEVERAL, "batchType and batch = true each name a batch type; keep one");
      return Optional.empty();
    }
    Optional<TypeElement> abstractType =
        Hierarchy.classOf(written.get()).filter(Declarations::isAbstract);
    if (abstractType.isEmpty()) {
      typeSink.add(
          Cause.WRONG_TYPE,
          "The batch type %s is neither an interface nor an abstract class"
              .formatted(Hierarchy.nameOf(written.get())));
      return Optional.empty();
    }
    TypeElement type = abstractType.get();
    if (!typeSink.requireVisible(type, loaderPackage, "batch type")) {
      return Optional.empty();
    }
    List<ExecutableElement> methods = candidates(type);
    if (methods.size() != 1) {
      explain(type, methods, new Flaw.Sink(Flaw.BATCH_METHOD, service, "batchType", flaws));
      return Optional.empty();
    }
    ExecutableElement method = methods.get(0);
    // A public method is in reach through the batch type, wherever it was declared.
    return Declarations.isPublic(method)
            || typeSink.requireVisible(method, loaderPackage, "batch method")
        ? shapeOf(type, method).map(shape -> new Batch(type, method, shape))
        : Optional.empty();
  }

  private void explain(TypeElement type, List<ExecutableElement> methods, Flaw.Sink sink) {
    if (methods.isEmpty()) {
      sink.add(
          Cause.MISSING_MEMBER,
          List.of(type),
          ("The batch type %s has no instance method without parameters that returns a Stream,"
                  + " Iterable, Collection, Iterator or array of %s")
              .formatted(describe(type), describe(service)));
    } else {
      sink.add(
          Cause.SEVERAL,
          methods,
          "The batch type %s has several batch methods (%s), and must have one"
              .formatted(describe(type), describe(methods)));
    }
  }

  /** Methods with a body count only if none is abstract, since they are mostly conveniences. */
  List<ExecutableElement> candidates(TypeElement type) {
    Map<String, ExecutableElement> byName = new TreeMap<>();
    for (ExecutableElement method : ElementFilter.methodsIn(elements.getAllMembers(type))) {
      if (method.getParameters().isEmpty()
          && !Declarations.isStatic(method)
          && !method.getModifiers().contains(Modifier.PRIVATE)
          && shapeOf(type, method).isPresent()) {
        byName.merge(
            method.getSimpleName().toString(),
            method,
            (earlier, later) -> elements.overrides(later, earlier, type) ? later : earlier);
      }
    }
    List<ExecutableElement> abstractOnes =
        byName.values().stream().filter(Declarations::isAbstract).toList();
    return abstractOnes.isEmpty() ? List.copyOf(byName.values()) : abstractOnes;
  }

  private Optional<Shape> shapeOf(TypeElement type, ExecutableElement method) {
    TypeMirror result =
        ((ExecutableType) types.asMemberOf((DeclaredType) type.asType(), method)).getReturnType();
    if (result.getKind() == TypeKind.ARRAY) {
      return Hierarchy.isSubtype(((ArrayType) result).getComponentType(), service)
          ? Optional.of(Shape.ARRAY)
          : Optional.empty();
    }
    if (holdsProviders(result, "java.util.stream.Stream")) {
      return Optional.of(Shape.STREAM);
    }
    if (holdsProviders(result, "java.lang.Iterable")) {
      return Optional.of(Shape.ITERABLE);
    }
    return holdsProviders(result, "java.util.Iterator")
        ? Optional.of(Shape.ITERATOR)
        : Optional.empty();
  }

  private boolean holdsProviders(TypeMirror type, String container) {
    return Hierarchy.asSupertype(type, container, types)
        .map(DeclaredType::getTypeArguments)
        .filter(arguments -> !arguments.isEmpty() && Hierarchy.isSubtype(arguments.get(0), service))
        .isPresent();
  }
}
