package dev.spindle.model;

import dev.spindle.model.Flaw.Cause;
import dev.spindle.servicefiles.Spelling;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Finds the method that {@code formatMethodName} names. */
record IdFormat(String loaderPackage, Elements elements, Types types) {

  /** Adds a flaw if there is none that a loader can call. */
  Optional<ExecutableElement> find(ExecutableElement id, String name, Flaw.Sink sink) {
    TypeMirror returned = id.getReturnType();
    Optional<TypeElement> type =
        returned.getKind().isPrimitive()
            ? Optional.of(types.boxedClass((PrimitiveType) returned))
            : Hierarchy.classOf(returned);
    List<ExecutableElement> candidates =
        type.stream()
            .flatMap(found -> ElementFilter.methodsIn(elements.getAllMembers(found)).stream())
            .filter(
                method ->
                    method.getParameters().isEmpty()
                        && !Declarations.isStatic(method)
                        && Declarations.isPublic(method))
            .filter(
                method -> Hierarchy.isSubtype(resultOf(method, returned), "java.lang.CharSequence"))
            .toList();
    List<ExecutableElement> named =
        candidates.stream().filter(method -> method.getSimpleName().contentEquals(name)).toList();
    Optional<ExecutableElement> format =
        named.stream().filter(method -> !Declarations.throwsChecked(method)).findFirst();
    String subject =
        "The formatMethodName \"%s\" of %s ".formatted(name, Declarations.describe(id));
    if (named.isEmpty()) {
      sink.add(
          Cause.OTHER,
          subject
              + "is no public instance method of %s that takes nothing and returns text%s"
                  .formatted(
                      Hierarchy.nameOf(returned),
                      Spelling.nearest(
                              name,
                              candidates.stream()
                                  .map(method -> method.getSimpleName().toString())
                                  .toList(),
                              2)
                          .map(near -> " (but \"" + near + "\" is)")
                          .orElse("")));
    } else if (format.isEmpty()) {
      sink.add(Cause.OTHER, subject + "throws a checked exception");
    }
    return format.filter(
        unused -> sink.requireVisible(type.orElseThrow(), loaderPackage, "id type"));
  }

  private TypeMirror resultOf(ExecutableElement method, TypeMirror owner) {
    return owner instanceof DeclaredType declared
            && owner.getKind() == TypeKind.DECLARED
            && method.getReturnType().getKind() == TypeKind.TYPEVAR
        ? ((ExecutableType) types.asMemberOf(declared, method)).getReturnType()
        : method.getReturnType();
  }
}
