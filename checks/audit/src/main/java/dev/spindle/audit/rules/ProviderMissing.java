package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.diagnosis.Absence;
import dev.spindle.audit.diagnosis.Cures;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.LeftOut;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.evidence.Evidence;
import dev.spindle.audit.lookup.Classes;
import dev.spindle.audit.lookup.Defect;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Registration;
import dev.spindle.servicefiles.Printable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

@ServiceProvider
public final class ProviderMissing implements Rule {
  /** Looking for a cause can take a pass over the jar, and more would only repeat the first. */
  private static final int MAX_EXPLAINED = 200;

  @Override
  public Level level() {
    return Level.ERROR;
  }

  @Override
  public String summary() {
    return "A registration names a class that is not there";
  }

  @Override
  public boolean judgesBothPaths() {
    return true;
  }

  @Override
  public void check(Launch launch, Consumer<Fault> faults) {
    Map<List<Boolean>, Integer> explained = new HashMap<>();
    for (Registration at : launch.failures().toList()) {
      if (at.defect().orElseThrow().kind() != Defect.Kind.MISSING) {
        continue;
      }
      // A library's harmless entries must not use up the share of those that matter.
      List<Boolean> kind = List.of(at.jar().isOwn(), launch.classes().mayExist(at.service()));
      Absence absence =
          explained.merge(kind, 1, Integer::sum) <= MAX_EXPLAINED
              ? Absence.of(launch, at)
              : Absence.unknown(launch, at);
      if (at.declared() || launch.readership().of(at.service()) != Evidence.ABSENT) {
        faults.accept(fault(launch, at, absence).harmlessIf(!launch.modules().isInUse(at.jar())));
      } else {
        withoutService(launch, at, absence).ifPresent(faults);
      }
    }
    launch.merge().ifPresent(merge -> LeftOut.providers(launch, merge).forEach(faults));
  }

  private static Fault fault(Launch launch, Registration at, Absence absence) {
    boolean stopsJvm =
        launch
            .modules()
            .moduleOf(at.jar())
            .filter(module -> at.declared() || module.automatic())
            .filter(module -> !module.packages().contains(Names.packageOf(at.provider())))
            .filter(unused -> !at.jar().packages().contains(Names.packageOf(at.provider())))
            .isPresent();
    boolean ownReader = !stopsJvm && launch.readership().of(at.service()) == Evidence.OWN_READER;
    return Fault.of(
            at,
            "There is no class %s%s, so %s"
                .formatted(
                    Printable.quote(at.provider()),
                    absence.cause(),
                    stopsJvm
                        ? "the JVM will not start"
                        : ownReader
                            ? Cures.failsOwnReader(at.service())
                            : Cures.throwsOn(at.service())),
            absence.cure())
        .doubtfulIf(ownReader);
  }

  /**
   * Nothing can load a service that is absent. Its file is a fault only if the service is there
   * under another name.
   */
  private static Optional<Fault> withoutService(Launch launch, Registration at, Absence absence) {
    if (absence.kind() == Absence.Kind.RELOCATED) {
      String name = absence.found().get(0);
      return Absence.serviceOf(launch, name, at.service())
          .filter(service -> launch.classes().mayExist(service))
          // Only the merged jar knows the new name, so a load of it would be in sight.
          .filter(
              service ->
                  !at.jar().seemsMerged()
                      || launch.readership().of(service) == Evidence.OWN_READER
                      || launch.readership().isAsked(service))
          .filter(service -> !launch.search(service).registered().contains(name))
          // Given the inputs, ProviderLost says more.
          .filter(service -> launch.merge().flatMap(merge -> merge.nameOf(at.service())).isEmpty())
          .map(
              service ->
                  unread(at, absence.cause(), service, cureOfMove(launch, at, service, name))
                      .harmlessIf(!launch.isLoaded(service))
                      .doubtfulIf(launch.readership().of(service) == Evidence.OWN_READER));
    }
    return renamedService(launch, at)
        .map(
            renamed ->
                unread(
                    at,
                    ", and the service seems to have been renamed",
                    renamed,
                    "To keep both names, " + Cures.KEEP_RULES));
  }

  private static String cureOfMove(Launch launch, Registration at, String service, String name) {
    String relocate = new Cures(launch, at.jar()).relocate();
    String byHand = "the file to %s, and write %s".formatted(service, name);
    return relocate.isEmpty()
        ? "Rename " + byHand
        : relocate + ". If you moved them yourself, rename " + byHand;
  }

  private static Fault unread(Registration at, String cause, String service, String cure) {
    return Fault.of(
        at,
        "There is no class %s%s. This file keeps the old names, so the provider will not be found for %s"
            .formatted(Printable.quote(at.provider()), cause, service),
        cure);
  }

  /** A service that the jar loads in vain, under a name that an obfuscator gave it. */
  private static Optional<String> renamedService(Launch launch, Registration at) {
    Optional<Classes> before = launch.merge().map(merge -> merge.inputs().classes());
    if (before.filter(classes -> !classes.mayExist(at.service())).isPresent()) {
      return Optional.empty();
    }
    return at.jar().uses().stream()
        .map(ServiceUses.Use::service)
        .filter(
            service ->
                at.jar().root().hasClass(service) && !launch.registeredServices().contains(service))
        .filter(Names::isObfuscated)
        .filter(service -> before.filter(classes -> classes.mayExist(service)).isEmpty())
        .findFirst();
  }
}
