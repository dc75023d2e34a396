package dev.spindle.audit.output;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.lookup.HelperCalls;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Provider;
import dev.spindle.servicefiles.Printable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The value of jlink's {@code --add-modules} under which an application finds its providers.
 *
 * @param automatic those of the names that jlink will refuse
 */
public record LinkedModules(Set<String> names, Set<String> automatic) {

  /** For an application on the class path, these are modules of the JDK alone. */
  public static LinkedModules of(Launch given) {
    Launch launch =
        given.isModulePath() || given.application().own().descriptor().isEmpty()
            ? given
            : given.onOtherPath().orElse(given);
    LinkedModules linked = new LinkedModules(new LinkedHashSet<>(), new TreeSet<>());
    Optional<ModuleInfo> own = launch.modules().moduleOf(launch.application().own());
    if (own.isPresent()) {
      linked.addWithProviders(launch, own.get());
    } else {
      linked.addForClassPath(launch);
    }
    return linked;
  }

  private void addWithProviders(Launch launch, ModuleInfo own) {
    Map<String, Jar> jars = new HashMap<>();
    launch
        .jars()
        .forEach(
            jar ->
                launch.modules().moduleOf(jar).ifPresent(module -> jars.put(module.name(), jar)));
    names.add(own.name());
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(own.name(), "java.base"));
    while (!open.isEmpty()) {
      String name = open.remove();
      Optional<ModuleInfo> module = launch.modules().named(name);
      if (module.isEmpty() || !seen.add(name)) {
        continue;
      }
      if (module.get().automatic()) {
        automatic.add(name);
      }
      module.get().requires().stream()
          .filter(one -> !one.optional())
          .forEach(one -> open.add(one.module()));
      Jar jar = jars.get(name);
      Set<String> services = new TreeSet<>(module.get().uses());
      if (jar != null) {
        HelperCalls.usesIn(jar).forEach(use -> services.add(use.service()));
      }
      for (String service : services) {
        for (Provider provider : launch.search(service).providers()) {
          // What the JDK provides to itself is most of the JDK.
          provider
              .registration()
              .flatMap(at -> launch.modules().moduleOf(at.jar()))
              .map(ModuleInfo::name)
              .or(
                  () ->
                      Optional.of(provider.source())
                          .filter(unused -> jar != null && provider.registration().isEmpty()))
              .ifPresent(
                  providing -> {
                    names.add(providing);
                    open.add(providing);
                  });
        }
      }
    }
  }

  /** Nothing states what such jars need of the JDK, so the classes that they name tell it. */
  private void addForClassPath(Launch launch) {
    Set<String> modules = new TreeSet<>(Set.of("java.base"));
    Set<String> services = new TreeSet<>(launch.loadedServices());
    for (Jar jar : launch.jars()) {
      HelperCalls.usesIn(jar).forEach(use -> services.add(use.service()));
      jar.root()
          .classNames()
          .flatMap(name -> launch.classes().namedBy(name).stream())
          .forEach(name -> launch.application().jdk().moduleOf(name).ifPresent(modules::add));
    }
    for (String service : services) {
      launch.search(service).providers().stream()
          .filter(provider -> provider.registration().isEmpty())
          .forEach(provider -> modules.add(provider.source()));
    }
    names.addAll(modules);
  }

  /** The value, which scripts paste into a command line. */
  public String text() {
    for (String name : names) {
      if (!name.matches("[\\p{L}_][\\p{L}\\p{N}_.]*")) {
        throw new BadInputException(
            Printable.quote(name) + " is no name of a module that jlink could link");
      }
    }
    return String.join(",", names) + "\n";
  }
}
