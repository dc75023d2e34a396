package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Image;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.ServiceFile;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Merge;
import dev.spindle.audit.lookup.Provider;
import dev.spindle.audit.lookup.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the inputs' providers of which neither the class nor the registration was packaged. */
public final class LeftOut {
  private LeftOut() {}

  public static List<Fault> providers(Launch launch, Merge merge) {
    Optional<Image> image = launch.application().image();
    return image.isPresent() ? ofImage(launch, merge.inputs(), image.get()) : ofJar(launch, merge);
  }

  /** jlink follows {@code requires}, and no provider is required. */
  private static List<Fault> ofImage(Launch launch, Launch inputs, Image image) {
    Set<String> used = new TreeSet<>(launch.loadedServices());
    launch.application().jdk().modules().forEach(module -> used.addAll(module.uses()));
    List<Fault> faults = new ArrayList<>();
    for (String service : used) {
      for (Provider provider : inputs.search(service).providers()) {
        Optional<Jar> jar = provider.registration().map(Registration::jar);
        Optional<ModuleInfo> module = jar.flatMap(inputs.modules()::moduleOf);
        String name = module.map(ModuleInfo::name).orElse(provider.source());
        // To leave out what the JDK offers itself is the purpose of linking.
        if (image.modules().contains(name)
            || (jar.isEmpty() && !launch.loadedServices().contains(service))) {
          continue;
        }
        faults.add(
            new Fault(
                    launch.application().own(),
                    image.place(),
                    service,
                    provider.name(),
                    "The image lacks the module %s, so ServiceLoader will never return its %s for %s"
                        .formatted(name, provider.name(), service),
                    module.filter(ModuleInfo::automatic).isPresent()
                        ? "Give %s a module descriptor, since jlink takes no automatic module, and add it to --add-modules"
                            .formatted(provider.source())
                        : "Add %s to jlink's --add-modules. \"services --format jlink\" prints the whole value"
                            .formatted(name))
                .involving(
                    Stream.concat(
                            Stream.of(name),
                            jar.stream().flatMap(one -> one.root().aliases().stream()))
                        .toList())
                .doubtfulIf(jar.isEmpty()));
      }
    }
    return faults;
  }

  /** The merge kept a rival's file, and a shrinker the rest. A filter may have meant the same. */
  private static List<Fault> ofJar(Launch launch, Merge merge) {
    Jar own = launch.application().own();
    Cures cures = new Cures(launch, own);
    List<Fault> faults = new ArrayList<>();
    own.serviceFiles()
        .forEach(
            (service, file) -> {
              if (!launch.classes().mayExist(service)
                  || !isAnInputs(file, service, merge.inputs())) {
                return;
              }
              for (Provider provider : merge.inputs().search(service).providers()) {
                Optional<Jar> input = provider.registration().map(Registration::jar);
                if (input.isPresent()
                    && merge.nameOf(provider.name()).isEmpty()
                    && !launch.search(service).registered().contains(provider.name())) {
                  faults.add(
                      new Fault(
                              own,
                              file.place(),
                              service,
                              provider.name(),
                              "%s registered %s, and neither the class nor its entry was packaged, so ServiceLoader will never return it"
                                  .formatted(provider.source(), provider.name()),
                              Cures.join(cures.merge(), cures.keep(input)))
                          .involving(input.get().root().aliases())
                          .doubtfulIf(true));
                }
              }
            });
    return faults;
  }

  private static boolean isAnInputs(ServiceFile file, String service, Launch inputs) {
    return inputs.jars().stream()
        .map(jar -> jar.serviceFiles().get(service))
        .anyMatch(before -> before != null && before.raw().equals(file.raw()));
  }
}
