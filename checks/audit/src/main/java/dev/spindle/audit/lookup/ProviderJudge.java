package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.Jdk;
import dev.spindle.audit.classfile.ClassFile;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.lookup.Defect.Kind;
import dev.spindle.servicefiles.Printable;
import java.util.Optional;
import java.util.Set;

/** Puts a class through ServiceLoader's tests, in ServiceLoader's order. */
record ProviderJudge(Classes classes, int release) {

  static Defect missing(String provider) {
    return new Defect(Kind.MISSING, "there is no class " + Printable.quote(provider), provider);
  }

  /** Takes the module that the class is in, if any. Only an explicit one can have a factory. */
  Optional<Defect> judge(String service, ClassFile provider, Optional<ModuleInfo> module) {
    // Without the service nothing can be loaded, and its jar may hold whatever else is absent.
    boolean whole = classes.mayExist(service);
    Optional<Defect> defect = loading(provider.name(), whole);
    if (defect.isPresent()) {
      return defect;
    }
    if (module.isPresent() && !provider.declaredPublic()) {
      return notConstructible(provider, "is not public");
    }
    boolean declared = module.isPresent() && !module.get().automatic();
    return (declared
            ? asDeclared(service, provider, whole)
            : constructing(service, provider, whole))
        .or(
            () ->
                whole
                    ? making(provider, declared && provider.factoryType().isPresent())
                    : Optional.empty());
  }

  private Optional<Defect> making(ClassFile provider, boolean byFactory) {
    boolean own = classes.jarOf(provider.name()).filter(Jar::isOwn).isPresent();
    return classes
        .instantiation()
        .lackOf(provider.name(), classes.ancestryOf(provider.name()).names(), byFactory, own)
        .flatMap(
            lack ->
                defect(
                    Kind.MISSING_IN_CODE,
                    "%s cannot be made: %s needs %s, which is missing"
                        .formatted(provider.name(), lack.who(), lack.absent()),
                    lack.absent()));
  }

  /** What keeps the JVM from loading the class with its supertypes. */
  Optional<Defect> loading(String name, boolean whole) {
    for (String type : classes.ancestryOf(name).names()) {
      String subject = type.equals(name) ? name : "%s's supertype %s".formatted(name, type);
      Optional<ClassFile> found = classes.find(type);
      if (found.isEmpty()) {
        if (whole && !classes.mayExist(type)) {
          return defect(Kind.MISSING_SUPERTYPE, subject + " is missing", type);
        }
      } else if (found.get().damage().isPresent()) {
        return defect(
            Kind.DAMAGED,
            "%s cannot be read (%s)".formatted(subject, found.get().damage().get()),
            type);
      } else if (found.get().supertypes().contains(name)) {
        return defect(Kind.DAMAGED, name + " is its own supertype", name);
      } else if (found.get().release() > release
          || (found.get().preview() && found.get().release() != release)) {
        return defect(
            Kind.TOO_NEW,
            "%s is compiled for Java %d%s, and the application runs on %d"
                .formatted(
                    subject,
                    found.get().release(),
                    found.get().preview() ? " with preview features" : "",
                    release),
            type);
      }
    }
    return Optional.empty();
  }

  private Optional<Defect> asDeclared(String service, ClassFile provider, boolean whole) {
    return signatures(provider, provider.methodTypes(), "public method", whole)
        .or(
            () ->
                provider.factoryType().isPresent()
                    ? typing(
                        service,
                        provider.factoryType().get(),
                        "what %s.provider() returns".formatted(provider.name()))
                    : constructing(service, provider, whole));
  }

  private Optional<Defect> constructing(String service, ClassFile provider, boolean whole) {
    return typing(service, provider.name(), provider.name())
        .or(() -> signatures(provider, provider.constructorTypes(), "public constructor", whole))
        // JDK 8 asks for all constructors, to find the one without parameters.
        .or(
            () ->
                release < Jdk.FIRST_MODULAR_RELEASE
                    ? signatures(provider, provider.hiddenConstructorTypes(), "constructor", whole)
                    : Optional.empty())
        .or(
            () -> {
              if (provider.isAbstract()) {
                return notConstructible(
                    provider, provider.isInterface() ? "is an interface" : "is abstract");
              }
              if (!provider.isPublic()) {
                return notConstructible(provider, "is not public");
              }
              return provider.constructible()
                  ? Optional.empty()
                  : notConstructible(
                      provider,
                      "has no public constructor without parameters"
                          + (provider.factoryType().isPresent()
                              ? " (a service file cannot use provider())"
                              : ""));
            });
  }

  private Optional<Defect> typing(String service, String type, String subject) {
    Classes.Ancestry ancestry = classes.ancestryOf(type);
    return ancestry.names().contains(service) || !ancestry.absent().isEmpty()
        ? Optional.empty()
        : defect(Kind.WRONG_TYPE, "%s is not a subtype of %s".formatted(subject, service), type);
  }

  /** Reflection loads the types of all members of a kind, to find the one that it wants. */
  private Optional<Defect> signatures(
      ClassFile provider, Set<String> types, String kind, boolean whole) {
    for (String type : whole ? types : Set.<String>of()) {
      Optional<Defect> defect = classes.isPresumed(type) ? Optional.empty() : loading(type, true);
      if (defect.isPresent()) {
        return defect(
            defect.get().kind() == Kind.MISSING_SUPERTYPE
                ? Kind.MISSING_IN_SIGNATURE
                : defect.get().kind(),
            "a %s of %s mentions %s, %s"
                .formatted(
                    kind,
                    provider.name(),
                    type,
                    classes.find(type).isEmpty()
                        ? "which is missing"
                        : "and " + defect.get().cause()),
            defect.get().culprit());
      }
    }
    return Optional.empty();
  }

  private static Optional<Defect> notConstructible(ClassFile provider, String predicate) {
    return defect(Kind.NOT_CONSTRUCTIBLE, provider.name() + " " + predicate, provider.name());
  }

  private static Optional<Defect> defect(Kind kind, String cause, String culprit) {
    return Optional.of(new Defect(kind, cause, culprit));
  }
}
