package dev.spindle.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Where a declaration stands, and who can use it. */
public final class Declarations {
  private Declarations() {}

  /** The element itself if it is a class, or else the class around it. */
  public static TypeElement classOf(Element element) {
    return element instanceof TypeElement type ? type : classOf(parentOf(element));
  }

  public static TypeElement topLevelOf(Element element) {
    return element.getEnclosingElement() instanceof PackageElement
        ? (TypeElement) element
        : topLevelOf(parentOf(element));
  }

  public static String packageOf(Element element) {
    return element instanceof PackageElement found
        ? found.getQualifiedName().toString()
        : packageOf(parentOf(element));
  }

  private static Element parentOf(Element element) {
    return Objects.requireNonNull(element.getEnclosingElement());
  }

  /** The type and all the member types inside it, outermost first. */
  public static List<TypeElement> withMemberTypes(TypeElement type) {
    List<TypeElement> result = new ArrayList<>(List.of(type));
    for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
      result.addAll(withMemberTypes(member));
    }
    return result;
  }

  public static boolean isPublic(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC);
  }

  public static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  public static boolean isAbstract(Element element) {
    return element.getModifiers().contains(Modifier.ABSTRACT) || element.getKind().isInterface();
  }

  /** Whether an instance needs an instance of the class around it. */
  public static boolean isInner(TypeElement type) {
    return type.getNestingKind() == NestingKind.MEMBER
        && type.getKind() == ElementKind.CLASS
        && !isStatic(type);
  }

  /** Whether the element stands in a method or initialiser, where nothing else can name it. */
  public static boolean isLocal(Element element) {
    TypeElement type = classOf(element);
    return switch (type.getNestingKind()) {
      case TOP_LEVEL -> false;
      case MEMBER -> isLocal(parentOf(type));
      case LOCAL, ANONYMOUS -> true;
    };
  }

  /**
   * Whether it stands in the class that a file without one declares implicitly, which has no name.
   */
  public static boolean isInCompactFile(Element element, Elements elements) {
    if (!packageOf(element).isEmpty() || isLocal(element)) {
      return false;
    }
    TypeElement topLevel = topLevelOf(element);
    return !isPublic(topLevel)
        && topLevel.getModifiers().contains(Modifier.FINAL)
        && elements.getTypeElement(topLevel.getQualifiedName()) == null;
  }

  /** Those of the element and the classes around it that code in the package cannot name. */
  public static List<Element> hiddenFrom(String packageName, Element element) {
    boolean samePackage = packageOf(element).equals(packageName);
    List<Element> hidden = new ArrayList<>();
    for (Element e = element; !(e instanceof PackageElement); e = parentOf(e)) {
      if (samePackage ? e.getModifiers().contains(Modifier.PRIVATE) : !isPublic(e)) {
        hidden.add(e);
      }
    }
    return hidden;
  }

  public static boolean isVisibleFrom(String packageName, Element element) {
    return !isLocal(element) && hiddenFrom(packageName, element).isEmpty();
  }

  public static Optional<ExecutableElement> noArgumentConstructor(TypeElement type) {
    for (ExecutableElement constructor : ElementFilter.constructorsIn(type.getEnclosedElements())) {
      if (constructor.getParameters().isEmpty()) {
        return Optional.of(constructor);
      }
    }
    return Optional.empty();
  }

  /** What a field holds, or a method returns. */
  public static TypeMirror valueType(Element member) {
    return member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
  }

  public static boolean isChecked(TypeMirror exception) {
    return !Hierarchy.isSubtype(exception, "java.lang.RuntimeException")
        && !Hierarchy.isSubtype(exception, "java.lang.Error");
  }

  public static boolean throwsChecked(Element member) {
    return member instanceof ExecutableElement method
        && method.getThrownTypes().stream().anyMatch(Declarations::isChecked);
  }

  /** A short name for messages: {@code Foo}, {@code Foo.BAR} or {@code Foo.bar()}. */
  public static String describe(Element element) {
    if (element instanceof TypeElement) {
      return element.getSimpleName().isEmpty()
          ? "An anonymous class"
          : element.getSimpleName().toString();
    }
    String owner = classOf(element).getSimpleName().toString();
    return switch (element.getKind()) {
      case CONSTRUCTOR -> "the constructor of " + owner;
      case METHOD -> owner + "." + element.getSimpleName() + "()";
      default -> owner + "." + element.getSimpleName();
    };
  }

  public static String describe(List<? extends Element> elements) {
    return String.join(", ", elements.stream().map(one -> describe(one, elements)).toList());
  }

  /** As short a name as tells it from the others. */
  public static String describe(Element element, List<? extends Element> others) {
    List<Function<Element, String>> spellings =
        List.of(Declarations::describe, Declarations::nameInPackage);
    for (Function<Element, String> spelling : spellings) {
      String name = spelling.apply(element);
      if (others.stream()
          .noneMatch(other -> !other.equals(element) && spelling.apply(other).equals(name))) {
        return name;
      }
    }
    return fullName(element);
  }

  private static String nameInPackage(Element element) {
    String packageName = packageOf(element);
    return isLocal(element)
        ? describe(element)
        : fullName(element).substring(packageName.isEmpty() ? 0 : packageName.length() + 1);
  }

  private static String fullName(Element element) {
    return classOf(element).getQualifiedName()
        + (element instanceof TypeElement ? "" : "." + element);
  }
}
