package dev.spindle.model;

import static dev.spindle.model.Declarations.describe;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Holds the type arguments of a backend and a cleaner against what a loader passes and expects. */
record BackendTypes(TypeElement service, Optional<TypeElement> batch, Types types) {

  /** Why the class cannot be the backend, as words that follow its name. */
  Optional<String> faultOfBackend(TypeElement backend) {
    Optional<TypeMirror> asked =
        argument(backend.asType(), "java.util.function.Function", 0)
            .flatMap(type -> argument(type, "java.lang.Class", 0));
    if (asked
        .flatMap(Hierarchy::classOf)
        .filter(type -> targets().noneMatch(target -> areRelated(type, target)))
        .isPresent()) {
      return Optional.of(
          "takes a Class<%s>, and would be given %s.class"
              .formatted(asked.get(), describe(service)));
    }
    return resultOf(backend)
        .flatMap(type -> argument(type, "java.lang.Iterable", 0))
        .flatMap(Hierarchy::classOf)
        .filter(element -> targets().noneMatch(target -> mayBeBoth(element, target)))
        .map(
            element ->
                "returns %s objects, which cannot be providers of %s"
                    .formatted(
                        describe(element, List.of(service)), describe(service, List.of(element))));
  }

  Optional<String> faultOfCleaner(TypeElement cleaner, TypeElement given) {
    return argument(cleaner.asType(), "java.util.function.Consumer", 0)
        .flatMap(Hierarchy::classOf)
        .filter(taken -> !mayBeBoth(taken, given))
        .map(
            taken ->
                "takes a %s, and would be given the backend's %s"
                    .formatted(describe(taken), describe(given)));
  }

  Optional<TypeMirror> resultOf(TypeElement backend) {
    return argument(backend.asType(), "java.util.function.Function", 1);
  }

  private Stream<TypeElement> targets() {
    return Stream.concat(Stream.of(service), batch.stream());
  }

  private Optional<TypeMirror> argument(TypeMirror type, String supertype, int index) {
    return Hierarchy.asSupertype(type, supertype, types)
        .filter(found -> found.getTypeArguments().size() > index)
        .map(found -> found.getTypeArguments().get(index));
  }

  private static boolean areRelated(TypeElement first, TypeElement second) {
    return isObject(first)
        || isObject(second)
        || Hierarchy.isSubtype(first, second)
        || Hierarchy.isSubtype(second, first);
  }

  private static boolean isObject(TypeElement type) {
    return type.getQualifiedName().contentEquals("java.lang.Object");
  }

  private static boolean mayBeBoth(TypeElement first, TypeElement second) {
    return areRelated(first, second)
        || ((first.getKind().isInterface() || second.getKind().isInterface())
            && !first.getModifiers().contains(Modifier.FINAL)
            && !second.getModifiers().contains(Modifier.FINAL));
  }
}
