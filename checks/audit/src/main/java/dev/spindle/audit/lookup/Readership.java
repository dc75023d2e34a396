package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.Need;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.evidence.Evidence;
import dev.spindle.audit.evidence.Lookups;
import dev.spindle.audit.evidence.OwnReaders;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the evidence on who reads each service's file. The costly parts wait until they decide
 * something.
 */
public final class Readership {
  private final Launch launch;
  private final Set<String> declared = new HashSet<>();
  private final Map<String, Evidence> known = new HashMap<>();

  private @Nullable OwnReaders readers;
  private @Nullable Set<String> askedThroughHelpers;

  Readership(Launch launch) {
    this.launch = launch;
    launch.application().jdk().modules().forEach(module -> declared.addAll(module.uses()));
    for (Jar jar : launch.jars()) {
      jar.descriptor()
          .ifPresent(module -> Lookups.declaredBy(module, jar.uses()).forEach(declared::add));
      jar.definitions().forEach(definition -> declared.add(definition.service()));
      jar.uses().stream()
          .filter(use -> use.need() != Need.UNUSED)
          .forEach(use -> declared.add(use.service()));
    }
  }

  public Evidence of(String service) {
    return known.computeIfAbsent(
        service,
        unused ->
            launch.application().told().readBy().of(service).orElseGet(() -> gather(service)));
  }

  /** Whether ServiceLoader is seen to be asked for it. That can take following every helper. */
  public boolean isAsked(String service) {
    return of(service) == Evidence.ASKED
        || (of(service) == Evidence.UNSEEN && askedThroughHelpers().contains(service));
  }

  /** Whether code of its own looks for a file of this name, which need not be a class's. */
  public boolean isReadByOwnCode(String fileName) {
    return of(fileName) == Evidence.OWN_READER
        || (of(fileName) == Evidence.ABSENT
            && (OwnReaders.isKnownFor(List.of(fileName)) || readers().isGiven(fileName)));
  }

  private Evidence gather(String service) {
    if (!launch.classes().mayExist(service)) {
      return Evidence.ABSENT;
    }
    return Evidence.weigh(
        declared.contains(service),
        () ->
            OwnReaders.isKnownFor(launch.classes().ancestryOf(service).names())
                || readers().canBeGiven(service),
        () -> askedThroughHelpers().contains(service));
  }

  private OwnReaders readers() {
    if (readers == null) {
      readers =
          new OwnReaders(
              launch.code(),
              launch.jars().stream().flatMap(jar -> jar.readers().stream()).toList(),
              this::ofOneLibrary);
    }
    return readers;
  }

  private Set<String> askedThroughHelpers() {
    if (askedThroughHelpers == null) {
      askedThroughHelpers =
          HelperCalls.loadsIn(launch, need -> need != Need.UNUSED).stream()
              .map(ServiceUses.Use::service)
              .collect(Collectors.toSet());
    }
    return askedThroughHelpers;
  }

  private boolean ofOneLibrary(String first, String second) {
    return Names.makerOf(first).equals(Names.makerOf(second))
        || launch
            .classes()
            .jarOf(first)
            .filter(jar -> !jar.seemsMerged() && jar.packages().contains(Names.packageOf(second)))
            .isPresent();
  }
}
