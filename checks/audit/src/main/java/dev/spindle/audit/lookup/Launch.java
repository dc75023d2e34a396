package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Application;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.CodeBase;
import dev.spindle.audit.classfile.Definition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** An application on one of the two paths. */
public final class Launch {
  private final Application application;
  private final boolean modulePath;
  private final boolean actual;
  private final ModuleGraph modules;
  private final Classes classes;
  private final Optional<Merge> merge;
  private final Readership readership;
  private final Map<String, List<Jar>> byService = new TreeMap<>();
  private final Map<String, Search> searches = new HashMap<>();
  private final Map<String, Definition> definitions = new TreeMap<>();
  private final Set<String> loaded = new TreeSet<>();
  private final Set<String> loadedByJdk = new HashSet<>();

  /** {@code inputs} is what the user's own jar was built from, where that is known. */
  public Launch(Application application, boolean modulePath, Optional<Launch> inputs) {
    this(application, modulePath, true, inputs);
  }

  private Launch(
      Application application, boolean modulePath, boolean actual, Optional<Launch> inputs) {
    this.application = application;
    this.modulePath = modulePath;
    this.actual = actual;
    this.modules = new ModuleGraph(application, modulePath);
    this.classes = new Classes(application, modules);
    this.merge = inputs.map(before -> new Merge(before, application.own(), classes));
    for (Jar jar : modules.searched()) {
      Set<String> services = new HashSet<>(jar.serviceFiles().keySet());
      modules.moduleOf(jar).ifPresent(module -> services.addAll(module.provides().keySet()));
      services.forEach(
          service -> byService.computeIfAbsent(service, unused -> new ArrayList<>()).add(jar));
      jar.definitions()
          .forEach(definition -> definitions.putIfAbsent(definition.service(), definition));
      jar.uses().forEach(use -> loaded.add(use.service()));
      jar.descriptor().ifPresent(module -> loaded.addAll(module.uses()));
    }
    loaded.addAll(definitions.keySet());
    application.jdk().modules().forEach(module -> loadedByJdk.addAll(module.uses()));
    this.readership = new Readership(this);
  }

  /** The same jars on the other path, if the user's own is made for both. */
  public Optional<Launch> onOtherPath() {
    return OwnModule.isForBothPaths(application, merge)
        ? Optional.of(new Launch(application, !modulePath, false, merge.map(Merge::inputs)))
        : Optional.empty();
  }

  public Application application() {
    return application;
  }

  public boolean isModulePath() {
    return modulePath;
  }

  /** False for the path that only the users of a modular jar might choose. */
  public boolean isActual() {
    return actual;
  }

  /** Those that can be reached, in search order. */
  public List<Jar> jars() {
    return modules.searched();
  }

  public ModuleGraph modules() {
    return modules;
  }

  public Classes classes() {
    return classes;
  }

  public Readership readership() {
    return readership;
  }

  /** The classes of all jars, without the JDK's. */
  public CodeBase code() {
    return new JarCode(jars());
  }

  public Optional<Merge> merge() {
    return merge;
  }

  /** The names that have a service file or a {@code provides}, be they types or not. */
  public Set<String> registeredServices() {
    return byService.keySet();
  }

  /** The services that the application's jars are seen to load. Helpers can hide more. */
  public Set<String> loadedServices() {
    return loaded;
  }

  /** Whether a jar or the JDK is seen to load a service. */
  public boolean isLoaded(String service) {
    return loaded.contains(service) || loadedByJdk.contains(service);
  }

  public Collection<Definition> definitions() {
    return definitions.values();
  }

  public Search search(String service) {
    return searches.computeIfAbsent(
        service, unused -> new Search(this, service, byService.getOrDefault(service, List.of())));
  }

  /**
   * Every registration on which ServiceLoader would throw. On the other path, only the user's own
   * services count.
   */
  public Stream<Registration> failures() {
    return byService.entrySet().stream()
        .filter(service -> actual || service.getValue().stream().anyMatch(Jar::isOwn))
        .flatMap(service -> search(service.getKey()).failures().stream());
  }
}
