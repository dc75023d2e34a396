package dev.spindle.model;

import static dev.spindle.model.Declarations.describe;

import dev.spindle.model.Definition.Hook;
import dev.spindle.model.Flaw.Cause;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Finds how a loader makes each of the classes that its definition names. */
record HookReader(
    TypeElement service, AnnotationUse use, String loaderPackage, Types types, List<Flaw> flaws) {
  private static final String UNARY_OPERATOR = "java.util.function.UnaryOperator";

  Optional<Hook> fallback() {
    return read("fallback", this::fallback);
  }

  Optional<Hook> fallback(TypeElement type) {
    return requireService("fallback", type)
        ? make("fallback", type, service.getQualifiedName().toString())
        : Optional.empty();
  }

  Optional<Hook> preprocessor() {
    return read(
        "preprocessor",
        type -> {
          if (operatesOnProviders(type)) {
            return make("preprocessor", type, UNARY_OPERATOR);
          }
          sink("preprocessor")
              .add(
                  Cause.WRONG_TYPE,
                  "The preprocessor %s is not a UnaryOperator<Stream<%s>>"
                      .formatted(describe(type), describe(service)));
          return Optional.empty();
        });
  }

  Optional<Hook> backend() {
    return read(
        "backend",
        type ->
            fits("backend", type, backendTypes().faultOfBackend(type))
                ? make("backend", type, "java.util.function.Function")
                : Optional.empty());
  }

  /** {@code serviceLoader} is the class of what the default backend returns. */
  Optional<Hook> cleaner(TypeElement serviceLoader) {
    Optional<TypeElement> backend = use.type("backend").flatMap(Hierarchy::classOf);
    Optional<TypeElement> given =
        backend.isEmpty()
            ? Optional.of(serviceLoader)
            : backendTypes().resultOf(backend.get()).flatMap(Hierarchy::classOf);
    return read(
        "cleaner",
        type ->
            fits(
                    "cleaner",
                    type,
                    given.flatMap(found -> backendTypes().faultOfCleaner(type, found)))
                ? make("cleaner", type, "java.util.function.Consumer")
                : Optional.empty());
  }

  private BackendTypes backendTypes() {
    return new BackendTypes(service, use.type("batchType").flatMap(Hierarchy::classOf), types);
  }

  private boolean fits(String attribute, TypeElement type, Optional<String> fault) {
    fault.ifPresent(
        words ->
            sink(attribute)
                .add(Cause.WRONG_TYPE, "The %s %s %s".formatted(attribute, describe(type), words)));
    return fault.isEmpty();
  }

  Optional<Hook> wrapper() {
    return read(
        "wrapper",
        type ->
            requireService("wrapper", type)
                ? choose(
                    "wrapper",
                    type,
                    member -> takesService(member) && yields(member, service.getQualifiedName()),
                    "public constructor or static method that takes one " + describe(service))
                : Optional.empty());
  }

  private Optional<Hook> read(String attribute, Function<TypeElement, Optional<Hook>> reader) {
    Optional<TypeMirror> written = use.type(attribute);
    Optional<TypeElement> type = written.flatMap(Hierarchy::classOf);
    if (written.isPresent() && type.isEmpty()) {
      sink(attribute)
          .add(Cause.WRONG_TYPE, "The %s %s is not a class".formatted(attribute, written.get()));
    }
    return type.flatMap(reader);
  }

  private boolean requireService(String attribute, TypeElement type) {
    if (Hierarchy.isSubtype(type, service)) {
      return true;
    }
    sink(attribute)
        .add(
            Cause.WRONG_TYPE,
            "The %s %s is not a subtype of %s"
                .formatted(
                    attribute, describe(type, List.of(service)), describe(service, List.of(type))));
    return false;
  }

  private Optional<Hook> make(String attribute, TypeElement type, String required) {
    return choose(
        attribute,
        type,
        member -> takesNothing(member) && yields(member, required),
        "public no-argument constructor, static factory, enum constant or static final field");
  }

  /** Takes the public constructor that fits, or else the only other public member that does. */
  private Optional<Hook> choose(
      String attribute, TypeElement type, Predicate<Element> fits, String expected) {
    Flaw.Sink sink = sink(attribute);
    boolean visible = sink.requireVisible(type, loaderPackage, attribute);
    List<? extends Element> fitting = type.getEnclosedElements().stream().filter(fits).toList();
    List<? extends Element> usable = fitting.stream().filter(HookReader::isUsable).toList();
    Optional<? extends Element> constructor =
        usable.stream().filter(member -> member.getKind() == ElementKind.CONSTRUCTOR).findFirst();
    if (constructor.isPresent() || usable.size() == 1) {
      Element maker = constructor.isPresent() ? constructor.get() : usable.get(0);
      return visible ? Optional.of(new Hook(type, maker)) : Optional.empty();
    }
    String subject = "The %s %s cannot be made: ".formatted(attribute, describe(type));
    if (usable.size() > 1) {
      sink.add(Cause.SEVERAL, usable, subject + "it offers a choice of " + describe(usable));
    } else if (fitting.isEmpty()) {
      sink.add(Cause.MISSING_MEMBER, List.of(type), subject + "it has no " + expected);
    } else {
      // A factory beside a hidden constructor is the way in that the author meant.
      Element nearest =
          fitting.stream()
              .filter(member -> member.getKind() != ElementKind.CONSTRUCTOR)
              .map(Element.class::cast)
              .findFirst()
              .orElse(fitting.get(0));
      explain(nearest, type, subject, sink);
    }
    return Optional.empty();
  }

  private static boolean isUsable(Element member) {
    TypeElement type = Declarations.classOf(member);
    return Declarations.isPublic(member)
        && !Declarations.throwsChecked(member)
        && (member.getKind() != ElementKind.CONSTRUCTOR
            || !(Declarations.isAbstract(type) || Declarations.isInner(type)));
  }

  private static void explain(Element member, TypeElement type, String subject, Flaw.Sink sink) {
    if (member.getKind() == ElementKind.CONSTRUCTOR && Declarations.isAbstract(type)) {
      sink.add(Cause.ABSTRACT, List.of(type), subject + "it is abstract");
    }
    if (member.getKind() == ElementKind.CONSTRUCTOR && Declarations.isInner(type)) {
      sink.add(Cause.NOT_STATIC, List.of(type), subject + "it is an inner class");
    }
    if (!Declarations.isPublic(member)) {
      sink.add(Cause.NOT_PUBLIC, List.of(member), subject + describe(member) + " is not public");
    }
    if (Declarations.throwsChecked(member)) {
      sink.add(
          Cause.THROWS,
          List.of(member),
          subject + describe(member) + " throws a checked exception");
    }
  }

  private static boolean yields(Element member, CharSequence required) {
    boolean returnsIt =
        Declarations.isStatic(member)
            && Hierarchy.isSubtype(Declarations.valueType(member), required.toString());
    return switch (member.getKind()) {
      case CONSTRUCTOR -> Declarations.classOf(member).getKind() != ElementKind.ENUM;
      case METHOD, ENUM_CONSTANT -> returnsIt;
      case FIELD -> returnsIt && member.getModifiers().contains(Modifier.FINAL);
      default -> false;
    };
  }

  private static boolean takesNothing(Element member) {
    return !(member instanceof ExecutableElement method) || method.getParameters().isEmpty();
  }

  private boolean takesService(Element member) {
    return member instanceof ExecutableElement method
        && method.getParameters().size() == 1
        && Hierarchy.classOf(method.getParameters().get(0).asType()).equals(Optional.of(service));
  }

  private boolean operatesOnProviders(TypeElement type) {
    Optional<DeclaredType> operator = Hierarchy.asSupertype(type.asType(), UNARY_OPERATOR, types);
    if (operator.isEmpty()) {
      return false;
    }
    // Raw types, wildcards and type variables leave the element open.
    for (TypeMirror stream : operator.get().getTypeArguments()) {
      if (stream instanceof DeclaredType declared && !declared.getTypeArguments().isEmpty()) {
        TypeMirror element = declared.getTypeArguments().get(0);
        return Hierarchy.classOf(element)
            .map(bound -> bound.equals(service) || isOpenTo(element, bound))
            .orElse(element.getKind() == TypeKind.WILDCARD);
      }
    }
    return true;
  }

  private boolean isOpenTo(TypeMirror element, TypeElement bound) {
    return element.getKind() != TypeKind.DECLARED
        && (bound.getQualifiedName().contentEquals("java.lang.Object")
            || Hierarchy.isSubtype(service, bound));
  }

  private Flaw.Sink sink(String attribute) {
    return new Flaw.Sink(Flaw.HOOK_TYPE, service, attribute, flaws);
  }
}
