package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Application;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.ModuleInfo;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The modules of a module path. Those are resolved that the JVM would resolve when it starts the
 * user's own: what is required, and what provides a service that is used.
 */
public final class ModuleGraph {
  private final Map<String, ModuleInfo> byName = new LinkedHashMap<>();
  private final Map<Jar, ModuleInfo> byJar = new LinkedHashMap<>();
  private final List<Jar> searched = new ArrayList<>();
  private final Set<String> resolved = new HashSet<>();

  /** On the class path, only the JDK has modules. */
  ModuleGraph(Application application, boolean modulePath) {
    application.jdk().modules().forEach(module -> byName.put(module.name(), module));
    application.jdk().onRequest().forEach(module -> byName.put(module.name(), module));
    List<Jar> unnamed = new ArrayList<>();
    for (Jar jar : application.jars()) {
      if (!modulePath || (jar.descriptor().isEmpty() && jar.root().archive().isFolder())) {
        unnamed.add(jar);
        continue;
      }
      ModuleInfo module = jar.descriptor().orElseGet(() -> AutomaticModule.of(jar));
      // Of two modules with one name, the JVM never looks at the later.
      if (byName.putIfAbsent(module.name(), module) == null) {
        byJar.put(jar, module);
        searched.add(jar);
      }
    }
    searched.addAll(unnamed);
    if (modulePath) {
      resolve(
          Optional.of(application.own())
              .filter(Jar::isOwn)
              .flatMap(this::moduleOf)
              .map(own -> Set.of(own.name()))
              .orElse(byName.keySet()));
    }
  }

  private void resolve(Set<String> roots) {
    Map<String, List<String>> providers = new HashMap<>();
    for (ModuleInfo module : byName.values()) {
      for (String service : module.provides().keySet()) {
        providers.computeIfAbsent(service, unused -> new ArrayList<>()).add(module.name());
      }
    }
    Deque<String> open = new ArrayDeque<>(roots);
    open.add("java.base");
    List<String> automatic = automaticModules();
    while (!open.isEmpty()) {
      ModuleInfo module = byName.get(open.remove());
      if (module == null || !resolved.add(module.name())) {
        continue;
      }
      module.requires().stream()
          .filter(one -> !one.optional())
          .forEach(one -> open.add(one.module()));
      module.uses().forEach(service -> open.addAll(providers.getOrDefault(service, List.of())));
      if (module.automatic()) {
        open.addAll(automatic);
        automatic = List.of();
      }
    }
  }

  private List<String> automaticModules() {
    return byJar.values().stream().filter(ModuleInfo::automatic).map(ModuleInfo::name).toList();
  }

  /** The jars that can be reached, the modules first. */
  List<Jar> searched() {
    return searched;
  }

  /** Empty for a jar on the class path. */
  public Optional<ModuleInfo> moduleOf(Jar jar) {
    return Optional.ofNullable(byJar.get(jar));
  }

  public Optional<ModuleInfo> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Whether the JVM would look at the jar at all. */
  public boolean isInUse(Jar jar) {
    return moduleOf(jar).map(module -> resolved.contains(module.name())).orElse(true);
  }

  public boolean isResolved(String module) {
    return resolved.contains(module);
  }

  /** The names of the modules that one reads through those of its directives that are followed. */
  public Set<String> readBy(ModuleInfo reader, Predicate<ModuleInfo.Requires> followed) {
    Set<String> read = new LinkedHashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of("java.base"));
    reader.requires().stream().filter(followed).forEach(one -> open.add(one.module()));
    while (!open.isEmpty()) {
      String name = open.remove();
      ModuleInfo module = byName.get(name);
      if (read.add(name) && module != null) {
        module.requires().stream()
            .filter(ModuleInfo.Requires::transitive)
            .filter(followed)
            .forEach(one -> open.add(one.module()));
        if (module.automatic()) {
          read.addAll(automaticModules());
        }
      }
    }
    return read;
  }

  /** Whether a module has the package itself, or one of those named exports it to that module. */
  public boolean offers(Set<String> modules, String packageName, Jar reader) {
    ModuleInfo module = reader.descriptor().orElseThrow();
    return reader.packages().contains(packageName)
        || module.packages().contains(packageName)
        || modules.stream()
            .map(this::named)
            .flatMap(Optional::stream)
            .anyMatch(other -> other.exportsTo(packageName, module.name()));
  }
}
