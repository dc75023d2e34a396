package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.Role;
import dev.spindle.audit.classfile.Definition;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.diagnosis.UnmetLoads;
import dev.spindle.audit.lookup.Launch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

@ServiceProvider
public final class NoProvider implements Rule {

  @Override
  public Level level() {
    return Level.ERROR;
  }

  @Override
  public String summary() {
    return "The application needs a provider of a service, and has none";
  }

  @Override
  public void check(Launch launch, Consumer<Fault> faults) {
    if (launch.application().role() == Role.LIBRARY) {
      return;
    }
    UnmetLoads.check(launch, faults);
    for (Definition definition : launch.definitions()) {
      String service = definition.service();
      Optional<Jar> jar = launch.classes().jarOf(service).filter(launch.modules()::isInUse);
      if (jar.isEmpty()
          || !definition.needsProvider()
          || hasProvider(launch, service)
          || definition.batchType().filter(batch -> hasProvider(launch, batch)).isPresent()
          || (launch.application().role() == Role.UNDECLARED
              && !isReachedFromMain(launch, service))) {
        continue;
      }
      // Whoever defines the service, it is for the application to bring a provider.
      faults.accept(
          new Fault(
                  launch.application().own(),
                  jar.get().root().placeOfClass(service),
                  service,
                  "",
                  "%s is SINGLE, and has neither a fallback nor a provider that can be loaded, so its loader will throw"
                      .formatted(service),
                  "Package a jar that provides it, with the scope compile or runtime and in no exclude, or give the definition a fallback. For a library, pass --library")
              .involving(jar.get().root().aliases()));
    }
  }

  /** Many a library has a main method somewhere. It counts only if it leads to the service. */
  private static boolean isReachedFromMain(Launch launch, String service) {
    Deque<String> open = new ArrayDeque<>(launch.application().own().mainClasses());
    Set<String> seen = new HashSet<>(open);
    while (!open.isEmpty() && !seen.contains(service)) {
      for (String name : launch.classes().namedBy(open.remove())) {
        if (launch.classes().jarOf(name).isPresent() && seen.add(name)) {
          open.add(name);
        }
      }
    }
    return seen.contains(service);
  }

  private static boolean hasProvider(Launch launch, String service) {
    return !launch.search(service).providers().isEmpty();
  }
}
