package dev.spindle.checks.compilation;

import dev.spindle.model.Declarations;
import dev.spindle.model.Forwarder;
import dev.spindle.model.GeneratedName;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Instantiation;
import dev.spindle.model.Provider;
import dev.spindle.model.Registration;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement.ProvidesDirective;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Everything that one module registers, whether by annotation, service file or directive. */
public final class ProviderIndex {
  private final Map<TypeElement, Map<String, Registered>> byService =
      new TreeMap<>(Comparator.comparing(type -> type.getQualifiedName().toString()));
  private final Map<TypeElement, List<Registered>> byOwner = new HashMap<>();
  private final Set<List<String>> onClassPath = new HashSet<>();
  private final Set<List<String>> provided = new HashSet<>();
  private final Set<List<String>> factoriesOfListed = new HashSet<>();
  private final Set<List<String>> annotated = new HashSet<>();
  private final Map<GeneratedName, Set<Element>> forwarded = new HashMap<>();
  private final Set<TypeElement> inDoubt = new HashSet<>();
  private final JavacCompilation compilation;

  /**
   * A provider of a service.
   *
   * @param provider the class that ServiceLoader instantiates
   * @param element that class, or the member that it forwards to
   * @param valid whether ServiceLoader can make it, and it is of the service's type
   */
  public record Registered(TypeElement service, Provider provider, Element element, boolean valid) {

    /** Whether a {@code provides} directive that names the class has this provider. */
    public boolean isNamedBy(TypeElement implementation) {
      return implementation.getQualifiedName().contentEquals(provider.canonicalName())
          || Instantiation.providerMethod(implementation).equals(Optional.of(element));
    }
  }

  ProviderIndex(JavacCompilation compilation, ModuleSources module) {
    this.compilation = compilation;
    module.registrations().forEach(this::addAnnotated);
    for (ServiceFileContent file : module.serviceFiles().all()) {
      module.findClass(file.name()).ifPresent(service -> addListed(file, service, module));
    }
    if (module.isNamed()) {
      for (ProvidesDirective directive :
          ElementFilter.providesIn(module.element().getDirectives())) {
        for (TypeElement type : directive.getImplementations()) {
          provided.add(key(directive.getService(), type));
          add(plain(directive.getService(), type, Integer.MAX_VALUE));
        }
        pairFactories(directive);
      }
    }
  }

  /** A directive can name a factory where the file, which cannot use one, lists what that makes. */
  private void pairFactories(ProvidesDirective directive) {
    TypeElement service = directive.getService();
    List<Registered> unprovided =
        of(service).stream().filter(provider -> !isProvided(provider)).toList();
    List<TypeElement> opaque = new ArrayList<>();
    for (TypeElement type :
        unprovided.isEmpty() ? List.<TypeElement>of() : directive.getImplementations()) {
      Optional<ExecutableElement> factory = Instantiation.providerMethod(type);
      if (factory.isEmpty()
          || in(type).stream()
              .anyMatch(one -> one.service().equals(service) && isOnClassPath(one))) {
        continue;
      }
      Optional<Set<TypeElement>> products =
          new Factories(compilation, service).productsOf(factory.get());
      if (products.isEmpty()) {
        opaque.add(type);
      }
      for (Registered provider : unprovided) {
        if (products.orElse(Set.of()).contains(provider.element())
            || (products.isEmpty() && provider.element().equals(type.getEnclosingElement()))) {
          pair(type, provider);
          opaque.remove(type);
        }
      }
    }
    List<Registered> rest = unprovided.stream().filter(provider -> !isProvided(provider)).toList();
    for (int i = 0; i < rest.size() && rest.size() <= opaque.size(); i++) {
      pair(opaque.get(i), rest.get(i));
    }
    if (rest.size() > opaque.size() && !opaque.isEmpty()) {
      inDoubt.add(service);
    }
  }

  private void pair(TypeElement factory, Registered product) {
    provided.add(key(product));
    factoriesOfListed.add(key(product.service(), factory));
  }

  /** Whether a directive names the class for its {@code provider()}, whose product is listed. */
  public boolean isFactoryOfListed(TypeElement service, TypeElement type) {
    return factoriesOfListed.contains(key(service, type));
  }

  /** Whether a factory may make any of the providers that seem to lack a directive. */
  public boolean isInDoubt(TypeElement service) {
    return inDoubt.contains(service);
  }

  private void addAnnotated(Registration registration) {
    for (Provider provider : registration.providers()) {
      annotated.add(
          List.of(
              compilation.binaryName(registration.service().orElseThrow()), provider.binaryName()));
      provider
          .forwarder()
          .ifPresent(
              it ->
                  forwarded.computeIfAbsent(it.name(), unused -> new HashSet<>()).add(it.member()));
      addOnClassPath(
          new Registered(
              registration.service().orElseThrow(),
              provider,
              provider.forwarder().map(Forwarder::member).orElse(registration.element()),
              registration.flaws().isEmpty()));
    }
  }

  private void addListed(ServiceFileContent file, TypeElement service, ModuleSources module) {
    String name = file.name();
    for (ServiceFileFormat.Line line : file.lines()) {
      if (!onClassPath.contains(List.of(name, line.entry()))) {
        module
            .findClass(line.entry())
            .ifPresent(type -> addOnClassPath(plain(service, type, line.position())));
      }
    }
  }

  private Registered plain(TypeElement service, TypeElement type, int position) {
    Provider provider =
        new Provider(
            compilation.binaryName(type),
            type.getQualifiedName().toString(),
            position,
            Optional.empty());
    return new Registered(
        service,
        provider,
        type,
        Hierarchy.isSubtype(type, service) && ListedClass.flawsOf(type).isEmpty());
  }

  private void addOnClassPath(Registered registered) {
    onClassPath.add(key(registered));
    add(registered);
  }

  private void add(Registered registered) {
    Map<String, Registered> providers =
        byService.computeIfAbsent(registered.service(), unused -> new HashMap<>());
    if (providers.putIfAbsent(registered.provider().binaryName(), registered) == null) {
      byOwner
          .computeIfAbsent(Declarations.classOf(registered.element()), unused -> new ArrayList<>())
          .add(registered);
    }
  }

  public Set<TypeElement> services() {
    return byService.keySet();
  }

  /** A service's providers, in the order of a service file. */
  public List<Registered> of(TypeElement service) {
    return byService.getOrDefault(service, Map.of()).values().stream()
        .sorted(Comparator.comparing(Registered::provider, Provider.ORDER))
        .toList();
  }

  /** The providers that are this class, or its members. */
  public List<Registered> in(TypeElement owner) {
    return byOwner.getOrDefault(owner, List.of());
  }

  /** Whether it is annotated or listed in a service file. */
  public boolean isOnClassPath(Registered registered) {
    return onClassPath.contains(key(registered));
  }

  public boolean isOnClassPath(TypeElement service, TypeElement provider) {
    return onClassPath.contains(key(service, provider));
  }

  /** Whether an annotation in the sources yields this entry. */
  public boolean isAnnotated(TypeElement service, String binaryName) {
    return annotated.contains(List.of(compilation.binaryName(service), binaryName));
  }

  /** The members that ask for a forwarding class of this name; more than one is a clash. */
  public Set<Element> membersForwardedBy(GeneratedName name) {
    return forwarded.getOrDefault(name, Set.of());
  }

  /** Whether a {@code provides} directive names it, or the class whose provider() it is. */
  public boolean isProvided(Registered registered) {
    TypeElement owner = Declarations.classOf(registered.element());
    return provided.contains(key(registered))
        || (registered.isNamedBy(owner) && provided.contains(key(registered.service(), owner)));
  }

  private List<String> key(Registered registered) {
    return List.of(
        compilation.binaryName(registered.service()), registered.provider().binaryName());
  }

  private List<String> key(TypeElement service, TypeElement provider) {
    return List.of(compilation.binaryName(service), compilation.binaryName(provider));
  }
}
