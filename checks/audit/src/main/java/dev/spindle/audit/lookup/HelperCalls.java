package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.classfile.Sink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Follows a service's class through the parameters and fields of one jar to ServiceLoader. */
public final class HelperCalls {
  /** Each step reads the jar again. Real helpers are two or three deep. */
  private static final int MAX_STEPS = 5;

  private HelperCalls() {}

  /** All of the jar's uses, those that name their service on the spot included. */
  public static List<ServiceUses.Use> usesIn(Jar jar) {
    List<ServiceUses.Use> uses = new ArrayList<>(jar.uses());
    Set<Sink> seen = new HashSet<>(jar.helpers());
    Set<Sink> sinks = jar.helpers();
    for (int step = 0; step < MAX_STEPS && !sinks.isEmpty(); step++) {
      Set<Sink> next = new LinkedHashSet<>();
      for (String name : jar.root().classNames().toList()) {
        ServiceUses found = usesIn(jar, name, sinks);
        uses.addAll(found.uses());
        found.helpers().stream().filter(seen::add).forEach(next::add);
      }
      sinks = next;
    }
    return uses;
  }

  private static ServiceUses usesIn(Jar jar, String name, Set<Sink> sinks) {
    try {
      ClassBytes bytes = jar.root().readClass(name);
      Set<String> named = bytes.namedClasses();
      if (sinks.stream().anyMatch(sink -> named.contains(sink.ownerName()))) {
        return ServiceUses.in(bytes, sinks);
      }
    } catch (IOException damaged) {
      // The scan has reported it.
    }
    return new ServiceUses(List.of(), Set.of());
  }
}
