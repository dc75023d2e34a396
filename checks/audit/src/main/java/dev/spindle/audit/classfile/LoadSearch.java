package dev.spindle.audit.classfile;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Follows a service's class through parameters and fields to where its providers are looked for.
 */
public record LoadSearch(CodeBase code) {
  /** Real helpers are two or three deep. */
  private static final int MAX_STEPS = 5;

  /** Where the classes call the JDK themselves. */
  public ServiceUses direct() {
    return usesOf(Sink.OF_JDK);
  }

  /**
   * Adds the uses that reach the helpers. The result's helpers are those that nothing in sight
   * calls.
   */
  public ServiceUses follow(ServiceUses direct) {
    ServiceUses all = ServiceUses.none();
    all.addAll(direct);
    Set<Sink> sinks = direct.helpers();
    for (int step = 0; step < MAX_STEPS && !sinks.isEmpty(); step++) {
      ServiceUses found = usesOf(sinks);
      sinks = new LinkedHashSet<>(found.helpers());
      sinks.removeAll(all.helpers());
      all.addAll(found);
    }
    all.helpers().removeAll(all.reached());
    return all;
  }

  /** The loads that fail in a module unless it declares {@code uses}. */
  public List<ServiceUses.Use> needingDirective(ServiceUses direct) {
    ServiceUses all = follow(direct);
    return all.uses().stream()
        .filter(use -> !isAdded(use.service(), List.of(use.site(), use.caller()), direct, all))
        .toList();
  }

  /** Whether {@code addUses} is called for the service, or for any by a class on the way. */
  public boolean isAdded(String service, List<String> way, ServiceUses direct, ServiceUses all) {
    return all.uses().stream()
            .anyMatch(
                use -> use.purpose() == Sink.Purpose.ADD_USES && use.service().equals(service))
        || way.stream().anyMatch(name -> addsUses(name, direct));
  }

  /** Whether the class calls {@code addUses} with a service that cannot be told. */
  private boolean addsUses(String name, ServiceUses direct) {
    return direct.helpers().stream()
            .anyMatch(sink -> sink.purpose() == Sink.Purpose.ADD_USES && sink.caller().equals(name))
        || code.from(name, ServiceUses::addsUsesByName).orElse(true);
  }

  private ServiceUses usesOf(Set<Sink> sinks) {
    ServiceUses all = ServiceUses.none();
    code.fromThoseNaming(
            sinks.stream().map(Sink::ownerName).collect(Collectors.toSet()),
            bytes -> ServiceUses.in(bytes, sinks))
        .forEach(all::addAll);
    return all;
  }
}
