package dev.spindle.model;

import static dev.spindle.model.Declarations.describe;

import dev.spindle.model.Flaw.Cause;
import dev.spindle.model.Forwarder.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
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

/** Lists the methods that a forwarding class in a package overrides, each signature once. */
record ForwardedMethods(
    DeclaredType supertype, String packageName, Elements elements, Types types, Flaw.Sink sink) {

  List<Method> read() {
    Set<TypeElement> ancestors = Hierarchy.withSupertypes((TypeElement) supertype.asElement());
    ancestors.add(elements.getTypeElement("java.lang.Object"));
    List<Method> methods = new ArrayList<>();
    for (TypeElement ancestor : ancestors) {
      for (Element field : ElementFilter.fieldsIn(ancestor.getEnclosedElements())) {
        if (Declarations.isPublic(field) && !Declarations.isStatic(field)) {
          refuse(describe(field) + " is a public instance field");
        }
      }
      for (ExecutableElement method : ElementFilter.methodsIn(ancestor.getEnclosedElements())) {
        if (!Declarations.isStatic(method)
            && !method.getModifiers().contains(Modifier.PRIVATE)
            && !isFixedByObject(method)) {
          merge(methods, method);
        }
      }
    }
    return methods.stream()
        .filter(this::canForward)
        .sorted(Comparator.comparing(this::signature))
        .toList();
  }

  static boolean isHidden(TypeMirror type, String packageName) {
    return type.getKind() == TypeKind.DECLARED
        && !Declarations.isVisibleFrom(packageName, ((DeclaredType) type).asElement());
  }

  private static boolean isFixedByObject(ExecutableElement method) {
    return Declarations.classOf(method).getQualifiedName().contentEquals("java.lang.Object")
        && (method.getModifiers().contains(Modifier.FINAL) || !Declarations.isPublic(method));
  }

  /** Adds the method, or narrows the one that has its signature. */
  private void merge(List<Method> methods, ExecutableElement element) {
    ExecutableType type = (ExecutableType) types.asMemberOf(supertype, element);
    Method added = new Method(element, type, List.copyOf(type.getThrownTypes()));
    for (int i = 0; i < methods.size(); i++) {
      Method known = methods.get(i);
      if (signature(known).equals(signature(added))) {
        methods.set(i, isNarrower(added, known) ? narrowed(added, known) : narrowed(known, added));
        return;
      }
    }
    methods.add(added);
  }

  private boolean isNarrower(Method first, Method second) {
    TypeElement service = (TypeElement) supertype.asElement();
    if (elements.overrides(second.element(), first.element(), service)) {
      return false;
    }
    TypeMirror firstResult = types.erasure(first.type().getReturnType());
    TypeMirror secondResult = types.erasure(second.type().getReturnType());
    return elements.overrides(first.element(), second.element(), service)
        || (!types.isSameType(firstResult, secondResult)
            && types.isSubtype(firstResult, secondResult));
  }

  /** The kept method, throwing only what the other allows too. */
  private Method narrowed(Method kept, Method other) {
    List<TypeMirror> allowed = new ArrayList<>();
    for (TypeMirror exception : kept.thrown()) {
      if (!Declarations.isChecked(exception) || isCovered(exception, other.thrown())) {
        allowed.add(exception);
      }
    }
    for (TypeMirror exception : other.thrown()) {
      if (isCovered(exception, kept.thrown()) && !isCovered(exception, allowed)) {
        allowed.add(exception);
      }
    }
    return new Method(kept.element(), kept.type(), allowed);
  }

  private boolean isCovered(TypeMirror exception, List<TypeMirror> declared) {
    return declared.stream()
        .anyMatch(other -> types.isSubtype(types.erasure(exception), types.erasure(other)));
  }

  private boolean canForward(Method method) {
    ExecutableElement element = method.element();
    if (!Declarations.isPublic(element) && !Declarations.packageOf(element).equals(packageName)) {
      // With a body, it only serves the real provider's own methods, which never see the forwarder.
      if (Declarations.isAbstract(element)) {
        refuse(describe(element) + " is abstract and not public");
      }
      return false;
    }
    if (element.getModifiers().contains(Modifier.FINAL)) {
      if (Declarations.isPublic(element)) {
        refuse(describe(element) + " is final");
      }
      return false;
    }

    Optional<TypeMirror> hidden =
        method.mentionedTypes().stream()
            .filter(type -> Hierarchy.mentions(type, part -> isHidden(part, packageName)))
            .findFirst();
    hidden.ifPresent(
        type -> refuse("%s uses %s, which is out of reach".formatted(describe(element), type)));
    return hidden.isEmpty();
  }

  private String signature(Method method) {
    return method.element().getSimpleName()
        + method.type().getParameterTypes().stream().map(this::erasedName).toList().toString();
  }

  private String erasedName(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return erasedName(((ArrayType) type).getComponentType()) + "[]";
    }
    return type.getKind().isPrimitive() ? type.getKind().name() : Hierarchy.nameOf(type);
  }

  private void refuse(String reason) {
    sink.add(Cause.OTHER, ForwarderReader.cannotForward(sink.site(), reason));
  }
}
