package dev.spindle.audit.classfile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Follows a service's class through the parameters and fields of some classes to ServiceLoader.
 *
 * @param names of the classes
 */
public record LoadSearch(List<String> names, Source source) {
  /** Each step reads the classes again. Real helpers are two or three deep. */
  private static final int MAX_STEPS = 5;

  public interface Source {
    ClassBytes read(String name) throws IOException;
  }

  /** Where the classes call the JDK themselves. A damaged one is passed over, here and below. */
  public ServiceUses direct() {
    return usesOf(Sink.OF_JDK);
  }

  /** All uses, those that name their service on the spot included. */
  public List<ServiceUses.Use> follow(ServiceUses direct) {
    List<ServiceUses.Use> uses = new ArrayList<>(direct.uses());
    Set<Sink> seen = new HashSet<>(direct.helpers());
    Set<Sink> sinks = direct.helpers();
    for (int step = 0; step < MAX_STEPS && !sinks.isEmpty(); step++) {
      ServiceUses found = usesOf(sinks);
      uses.addAll(found.uses());
      sinks = new LinkedHashSet<>(found.helpers());
      sinks.removeIf(sink -> !seen.add(sink));
    }
    return uses;
  }

  /** The loads that fail in a module unless it declares {@code uses}. */
  public List<ServiceUses.Use> needingDirective(ServiceUses direct) {
    List<ServiceUses.Use> uses = follow(direct);
    Set<String> added =
        uses.stream()
            .filter(use -> use.purpose() == Sink.Purpose.ADD_USES)
            .map(ServiceUses.Use::service)
            .collect(Collectors.toSet());
    return uses.stream()
        .filter(
            use ->
                !added.contains(use.service())
                    && !addsUses(use.site(), direct)
                    && !addsUses(use.caller(), direct))
        .toList();
  }

  /** Whether the class calls {@code addUses} with a service that cannot be told. */
  private boolean addsUses(String name, ServiceUses direct) {
    try {
      return direct.helpers().stream()
              .anyMatch(
                  sink -> sink.purpose() == Sink.Purpose.ADD_USES && sink.caller().equals(name))
          || ServiceUses.addsUsesByName(source.read(name));
    } catch (IOException damaged) {
      return true;
    }
  }

  private ServiceUses usesOf(Set<Sink> sinks) {
    ServiceUses all = new ServiceUses(new ArrayList<>(), new LinkedHashSet<>());
    for (String name : names) {
      try {
        ClassBytes bytes = source.read(name);
        Set<String> named = bytes.namedClasses();
        if (sinks.stream().anyMatch(sink -> named.contains(sink.ownerName()))) {
          ServiceUses found = ServiceUses.in(bytes, sinks);
          all.uses().addAll(found.uses());
          all.helpers().addAll(found.helpers());
        }
      } catch (IOException damaged) {
        // Whoever needs the class will say so.
      }
    }
    return all;
  }
}
