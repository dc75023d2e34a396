package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.evidence.Evidence;
import dev.spindle.audit.lookup.HelperCalls;
import dev.spindle.audit.lookup.Launch;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds the services that a module loads without declaring so. */
public final class MissingUses {
  private MissingUses() {}

  public static void check(Launch launch, Jar jar, ModuleInfo module, Consumer<Fault> faults) {

    for (ServiceUses.Use use : HelperCalls.needingDirective(jar)) {
      if (!module.uses().contains(use.service())
          && launch.readership().of(use.service()) != Evidence.OWN_READER) {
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

  /** The module that calls ServiceLoader has to declare the use, whoever names the service. */
  public static void checkHelpers(Launch launch, Consumer<Fault> faults) {
    for (Jar library : launch.jars()) {
      Optional<ModuleInfo> module =
          launch.modules().moduleOf(library).filter(one -> !one.automatic());
      if (module.isEmpty() || library.loads().helpers().isEmpty()) {
        continue;
      }
      List<Jar> users =
          launch.jars().stream()
              .filter(
                  jar ->
                      !jar.equals(library)
                          && (launch.isActual() || jar.isOwn())
                          && reads(launch, jar, module.get()))
              .toList();
      for (ServiceUses.Use use :
          users.isEmpty()
              ? List.<ServiceUses.Use>of()
              : HelperCalls.needingDirectiveOf(library, users)) {
        launch
            .classes()
            .jarOf(use.site())
            .filter(jar -> users.contains(jar) && !module.get().uses().contains(use.service()))
            .ifPresent(user -> faults.accept(ofHelper(use, user, module.get())));
      }
    }
  }

  private static boolean reads(Launch launch, Jar jar, ModuleInfo library) {
    return launch.modules().isInUse(jar)
        && launch
            .modules()
            .moduleOf(jar)
            .map(
                reader ->
                    reader.automatic()
                        || launch.modules().readBy(reader, any -> true).contains(library.name()))
            .orElse(true);
  }

  private static Fault ofHelper(ServiceUses.Use use, Jar user, ModuleInfo helpers) {
    return new Fault(
            user,
            user.root().placeOfClass(use.site()),
            use.service(),
            "",
            "%s loads %s through %s, whose module %s does not declare that it uses it, so ServiceLoader will throw ServiceConfigurationError"
                .formatted(use.site(), use.service(), use.caller(), helpers.name()),
            "Call ServiceLoader.load in your own module, or have %s call Module.addUses before it loads"
                .formatted(use.caller()))
        .involving(List.of(use.site(), use.caller()))
        .doubtfulIf(true);
  }
}
