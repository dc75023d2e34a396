package dev.spindle.audit.evidence;

import dev.spindle.audit.classfile.CodeBase;
import dev.spindle.audit.classfile.LoadSearch;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Need;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.classfile.Sink;
import java.lang.module.ModuleFinder;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What some libraries ask ServiceLoader for, for themselves or for their callers. */
public final class Lookups {
  private final LoadSearch search;
  private final ServiceUses direct;
  private final ServiceUses all;
  private final Set<String> declared;

  Lookups(CodeBase code, ServiceUses direct, Set<String> declared) {
    this.search = new LoadSearch(code);
    this.direct = direct;
    this.all = search.follow(direct);
    this.declared = declared;
  }

  private static final class Jdk {
    static final Set<String> USES =
        ModuleFinder.ofSystem().findAll().stream()
            .flatMap(module -> module.descriptor().uses().stream())
            .collect(Collectors.toSet());
  }

  public static boolean areMadeByJdkFor(String service) {
    return Jdk.USES.contains(service);
  }

  public boolean askFor(String service) {
    return declared.contains(service)
        || all.uses().stream()
            .anyMatch(use -> use.service().equals(service) && use.need() != Need.UNUSED);
  }

  /** Whether a load of the service has its result dropped, as a hint to a shrinker. */
  public boolean hintAt(String service) {
    return isHintedAt(service, all.uses());
  }

  private static boolean isHintedAt(String service, List<ServiceUses.Use> loads) {
    return loads.stream()
        .anyMatch(use -> use.service().equals(service) && use.need() == Need.UNUSED);
  }

  /** A module's {@code uses}, except those that it needs for a hint, which shows no reader. */
  public static Stream<String> declaredBy(ModuleInfo module, List<ServiceUses.Use> loads) {
    return module.uses().stream().filter(service -> !isHintedAt(service, loads));
  }

  /** The parameters whose classes reach ServiceLoader. */
  public List<Sink> helpers() {
    return all.sinks()
        .filter(sink -> sink.purpose() == Sink.Purpose.LOAD && sink.need() != Need.UNUSED)
        .toList();
  }

  /**
   * Whether {@code Module.addUses} makes up for a directive where a helper is given the service.
   */
  public boolean addUses(Sink helper, String service) {
    List<String> way = List.of(helper.ownerName(), helper.caller());
    return search.isAdded(service, way, direct, all)
        || all.sinks()
            .anyMatch(
                sink -> sink.purpose() == Sink.Purpose.ADD_USES && way.contains(sink.ownerName()));
  }
}
