package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.ServiceFile;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Merge;
import dev.spindle.audit.lookup.Registration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the inputs' providers whose class was packaged without its registration. */
public final class MergeLosses {
  private MergeLosses() {}

  public static void check(Launch launch, Merge merge, Consumer<Fault> faults) {
    for (String service : merge.inputs().registeredServices()) {
      for (Registration before : Conventions.working(merge.inputs(), service)) {
        // A library's own file counts without its service, which its users bring.
        Optional<String> serviceNow =
            before.jar().isOwn() && !merge.inputs().classes().mayExist(service)
                ? Optional.of(service)
                : merge.nameOf(service);
        Optional<String> name = serviceNow.flatMap(unused -> merge.nameOf(before.provider()));
        if (name.isPresent()
            && !launch.search(serviceNow.orElseThrow()).registered().contains(name.get())) {
          faults.accept(lostInMerge(launch, before, serviceNow.orElseThrow(), name.get()));
        }
      }
    }
  }

  private static Fault lostInMerge(
      Launch launch, Registration before, String service, String name) {
    Jar own = launch.application().own();
    boolean relocated = !service.equals(before.service()) || !name.equals(before.provider());
    ServiceFile file = own.serviceFiles().get(service);
    Cures cures = new Cures(launch, own);
    String cure;
    if (launch.modules().moduleOf(own).filter(module -> !module.automatic()).isPresent()) {
      cure = "Add \"provides %s with %s;\" to the merged jar's descriptor".formatted(service, name);
    } else if (relocated) {
      cure = cures.relocate().isEmpty() ? "List it in " + Cures.fileOf(service) : cures.relocate();
    } else if (file == null) {
      cure = "Keep %s in the jar: a filter or an exclude drops it".formatted(Cures.fileOf(service));
    } else {
      cure = file.raw().contains(name) ? cures.separate() : cures.merge();
    }
    return new Fault(
            own,
            file == null ? own.root().place() : file.place(),
            service,
            name,
            "%s registered %s%s for %s, and the class was packaged without its registration, so ServiceLoader will never return it"
                .formatted(
                    before.jar().name(),
                    name,
                    name.equals(before.provider()) ? "" : " (as " + before.provider() + ")",
                    service),
            cure)
        .involving(
            Stream.concat(
                    before.jar().root().aliases().stream(),
                    Stream.of(before.service(), before.provider()))
                .toList());
  }
}
