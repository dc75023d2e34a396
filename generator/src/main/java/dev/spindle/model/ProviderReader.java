package dev.spindle.model;

import static dev.spindle.model.Declarations.describe;

import dev.spindle.model.Flaw.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Reads {@code @ServiceProvider}. */
public final class ProviderReader {
  private final Elements elements;
  private final Types types;

  public ProviderReader(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  /** One registration for each annotation on the element, in the order written. */
  public List<Registration> read(Element element) {
    List<AnnotationUse> uses =
        AnnotationUse.findAll(element, AnnotationUse.PROVIDER, AnnotationUse.PROVIDER_LIST);
    List<Registration> registrations = new ArrayList<>(uses.size());
    for (AnnotationUse use : uses) {
      registrations.add(read(element, use));
    }
    return registrations;
  }

  /** The registrations on a class and on its fields and methods. */
  public List<Registration> readWithMembers(TypeElement type) {
    List<Registration> registrations = new ArrayList<>(read(type));
    for (Element member : type.getEnclosedElements()) {
      if (!(member instanceof TypeElement)) {
        registrations.addAll(read(member));
      }
    }
    return registrations;
  }

  private Registration read(Element element, AnnotationUse use) {
    List<Flaw> flaws = new ArrayList<>();
    Optional<TypeElement> service = service(element, use, flaws);
    Flaw.Sink sink = new Flaw.Sink(Flaw.PROVIDER_INSTANTIATION, element, "", flaws);
    List<Provider> providers = new ArrayList<>();
    boolean unresolved = use.isUnresolved();
    if (element instanceof TypeElement type && !isForwarded(type)) {
      flaws.addAll(Instantiation.flawsOf(type));
      if (service.isPresent()) {
        providers.add(
            new Provider(
                elements.getBinaryName(type).toString(),
                type.getQualifiedName().toString(),
                use.position(),
                Optional.empty()));
      }
    } else if (service.isPresent()) {
      ForwarderReader reader = new ForwarderReader(service.get(), elements, types, sink);
      for (Forwarder forwarder : reader.read(element, members(element))) {
        String name = forwarder.name().canonicalName();
        providers.add(new Provider(name, name, use.position(), Optional.of(forwarder)));
        unresolved |= ForwarderReader.isUnresolved(forwarder);
      }
    }
    // An unresolved supertype can change what is inferred, or be the cause of a flaw.
    if (!flaws.isEmpty() || use.type("value").isEmpty()) {
      unresolved |= Hierarchy.isUnresolved(providedType(element));
    }
    return new Registration(element, use, service, providers, flaws, unresolved);
  }

  /** Whether {@code @ServiceProvider(service.class)} would be valid on a class. */
  public boolean canProvide(TypeElement type, TypeElement service) {
    if (!isForwarded(type)) {
      return Instantiation.flawsOf(type).isEmpty() && Hierarchy.isSubtype(type, service);
    }
    List<Flaw> flaws = new ArrayList<>();
    Flaw.Sink sink = new Flaw.Sink(Flaw.PROVIDER_INSTANTIATION, type, "", flaws);
    return !new ForwarderReader(service, elements, types, sink).read(type, members(type)).isEmpty()
        && flaws.isEmpty()
        && Hierarchy.isSubtype(providedType(type), service);
  }

  private static Optional<TypeElement> service(
      Element element, AnnotationUse use, List<Flaw> flaws) {
    Optional<TypeMirror> written = use.type("value");
    if (written.isEmpty()) {
      List<TypeElement> candidates = candidateServices(element);
      if (candidates.size() == 1) {
        return Optional.of(candidates.get(0));
      }
      new Flaw.Sink(Flaw.PROVIDER_AMBIGUOUS, element, "value", flaws)
          .add(
              Cause.SEVERAL,
              candidates,
              "The service of %s cannot be inferred: %s"
                  .formatted(
                      describe(element),
                      candidates.isEmpty()
                          ? "it implements and extends nothing"
                          : "it could be any of " + describe(candidates)));
      return Optional.empty();
    }
    Optional<TypeElement> service = Hierarchy.classOf(written.get());
    if (service.isEmpty() || !Hierarchy.isSubtype(providedType(element), service.get())) {
      Optional<ExecutableElement> factory = Instantiation.providerMethod(element);
      boolean isClass = element instanceof TypeElement && factory.isEmpty();
      new Flaw.Sink(Flaw.PROVIDER_TYPE, element, "value", flaws)
          .add(
              Cause.WRONG_TYPE,
              candidateServices(element),
              "%s%s is not a subtype of its service %s"
                  .formatted(
                      isClass ? "" : "The type of ",
                      describe(factory.isPresent() ? factory.get() : element),
                      Hierarchy.nameOf(written.get())));
    }
    return service;
  }

  /** The services that an annotation without a value could mean. */
  public static List<TypeElement> candidateServices(Element element) {
    Optional<TypeElement> provided = Hierarchy.classOf(providedType(element));
    if (provided.isEmpty() || provided.get().getQualifiedName().contentEquals("java.lang.Object")) {
      return List.of();
    }
    TypeElement type = provided.get();
    List<TypeElement> supertypes = Hierarchy.declaredSupertypes(type);
    boolean isConstructed =
        element instanceof TypeElement && Instantiation.providerMethod(element).isEmpty();
    boolean isServiceItself =
        DefinitionReader.isService(type)
            || supertypes.isEmpty()
            || (Declarations.isAbstract(type) && type.getKind() != ElementKind.ENUM);
    return !isConstructed && isServiceItself ? List.of(type) : supertypes;
  }

  /** The type of the instances that the annotated element supplies. */
  private static TypeMirror providedType(Element element) {
    Optional<ExecutableElement> factory = Instantiation.providerMethod(element);
    return Declarations.valueType(factory.isPresent() ? factory.get() : element);
  }

  private static boolean isForwarded(TypeElement type) {
    return type.getKind() == ElementKind.ENUM || Instantiation.providerMethod(type).isPresent();
  }

  private static List<? extends Element> members(Element element) {
    Optional<ExecutableElement> factory = Instantiation.providerMethod(element);
    if (factory.isPresent()) {
      return List.of(factory.get());
    }
    return element.getKind() == ElementKind.ENUM
        ? element.getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .toList()
        : List.of(element);
  }
}
