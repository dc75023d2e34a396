package dev.spindle.generator.source;

import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Writes types as the text of a {@link Template}, without their annotations. */
record TypeText(Template template) {
  String of(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED, ERROR -> declared((DeclaredType) type);
      case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      case WILDCARD -> wildcard((WildcardType) type);
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  /** Takes the bounds from the type, in which the service's own variables are filled in. */
  String declare(TypeVariable variable) {
    TypeMirror bound = variable.getUpperBound();
    List<? extends TypeMirror> bounds =
        bound.getKind() == TypeKind.INTERSECTION
            ? ((IntersectionType) bound).getBounds()
            : List.of(bound);
    // Object decides the erasure where it is the first of several.
    return bounds.size() == 1 && isObject(bound)
        ? of(variable)
        : of(variable) + " extends " + join(bounds, " & ");
  }

  private String declared(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    String name =
        Declarations.isInner(element) && type.getEnclosingType().getKind() == TypeKind.DECLARED
            ? of(type.getEnclosingType()) + "." + element.getSimpleName()
            : template.refer(element);
    return type.getTypeArguments().isEmpty()
        ? name
        : name + "<" + join(type.getTypeArguments(), ", ") + ">";
  }

  private String wildcard(WildcardType type) {
    TypeMirror upper = type.getExtendsBound();
    TypeMirror lower = type.getSuperBound();
    if (lower != null) {
      return "? super " + of(lower);
    }
    return upper == null || isObject(upper) ? "?" : "? extends " + of(upper);
  }

  private String join(List<? extends TypeMirror> types, String separator) {
    return types.stream().map(this::of).collect(Collectors.joining(separator));
  }

  static boolean isObject(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED && Hierarchy.nameOf(type).equals("java.lang.Object");
  }
}
