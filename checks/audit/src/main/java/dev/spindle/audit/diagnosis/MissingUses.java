package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.classfile.Sink;
import dev.spindle.audit.lookup.HelperCalls;
import dev.spindle.audit.lookup.Launch;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the services that a module loads without declaring so. */
public final class MissingUses {
  private MissingUses() {}

  public static void check(Launch launch, Jar jar, ModuleInfo module, Consumer<Fault> faults) {
    List<ServiceUses.Use> uses = HelperCalls.usesIn(jar);
    Set<String> declared = new HashSet<>(module.uses());
    uses.stream()
        .filter(use -> use.purpose() == Sink.Purpose.ADD_USES)
        .forEach(use -> declared.add(use.service()));
    for (ServiceUses.Use use : uses) {
      if (!declared.contains(use.service()) && !addsUses(launch, jar, use)) {
        faults.accept(
            new Fault(
                    jar,
                    jar.root().placeOfClass(use.site()),
                    use.service(),
                    "",
                    "%s loads %s%s, but the module %s does not declare that it uses it, so ServiceLoader will throw ServiceConfigurationError"
                        .formatted(
                            use.site(),
                            use.service(),
                            use.site().equals(use.caller()) ? "" : " through " + use.caller(),
                            module.name()),
                    launch
                                .modules()
                                .offers(
                                    launch.modules().readBy(module, one -> !one.optional()),
                                    Names.packageOf(use.service()),
                                    jar)
                            || module.requires().stream().noneMatch(ModuleInfo.Requires::optional)
                        ? "Add \"uses %s;\" to module-info.java"
                            .formatted(use.service().replace('$', '.'))
                        : "Add \"uses %s;\" to module-info.java. If its module is optional, call Module.addUses before the load instead"
                            .formatted(use.service().replace('$', '.')))
                .involving(List.of(use.site()))
                .harmlessIf(!launch.classes().mayExist(use.service())));
      }
    }
  }

  /** Whether a class on the way calls {@code addUses} with a service that cannot be told. */
  private static boolean addsUses(Launch launch, Jar jar, ServiceUses.Use use) {
    List<String> involved = List.of(use.site(), use.caller());
    if (jar.helpers().stream()
        .anyMatch(
            sink -> sink.purpose() == Sink.Purpose.ADD_USES && involved.contains(sink.caller()))) {
      return true;
    }
    try {
      for (String name : involved) {
        Optional<ClassBytes> bytes = launch.classes().soundBytesOf(name);
        if (bytes.isPresent() && ServiceUses.addsUsesByName(bytes.get())) {
          return true;
        }
      }
      return false;
    } catch (IOException damaged) {
      return true;
    }
  }
}
