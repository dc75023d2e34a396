package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.ServiceFile;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.diagnosis.Directives;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.MissingUses;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.lookup.Defect;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Registration;
import dev.spindle.servicefiles.Printable;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

@ServiceProvider
public final class ModuleUnusable implements Rule {
  @Override
  public Level level() {
    return Level.ERROR;
  }

  @Override
  public String summary() {
    return "On the module path, a module cannot load a service, or keeps the JVM from starting";
  }

  @Override
  public boolean judgesBothPaths() {
    return true;
  }

  @Override
  public void check(Launch launch, Consumer<Fault> faults) {
    MissingUses.checkHelpers(launch, faults);
    for (Jar jar : launch.jars()) {
      Optional<ModuleInfo> module = launch.modules().moduleOf(jar);
      if (module.isEmpty() || !(launch.isActual() || jar.isOwn())) {
        continue;
      }
      if (module.get().automatic()) {
        // The JVM reads every jar of the path, whether it needs the module or not.
        checkAutomatic(launch, jar, module.get(), faults);
      } else if (launch.modules().isInUse(jar)) {
        MissingUses.check(launch, jar, module.get(), faults);
        module
            .get()
            .uses()
            .forEach(
                service -> Directives.unresolvable(launch, jar, "uses", service).ifPresent(faults));
        module
            .get()
            .provides()
            .keySet()
            .forEach(
                service ->
                    Directives.unresolvable(launch, jar, "provides", service).ifPresent(faults));
      }
    }
  }

  private static void checkAutomatic(
      Launch launch, Jar jar, ModuleInfo module, Consumer<Fault> faults) {
    for (String service : module.provides().keySet()) {
      ServiceFile file = Objects.requireNonNull(jar.serviceFiles().get(service));
      Set<String> missing =
          launch.search(service).failures().stream()
              .filter(
                  at ->
                      at.jar().equals(jar)
                          && at.defect().orElseThrow().kind() == Defect.Kind.MISSING)
              .filter(unused -> launch.classes().mayExist(service))
              .map(Registration::provider)
              .collect(Collectors.toSet());
      for (String name : file.entries()) {
        boolean isName = Names.isDotted(name) && name.contains(".") && service.contains(".");
        boolean elsewhere =
            isName && !jar.root().hasClass(name) && launch.classes().find(name).isPresent();
        boolean inPackage = jar.packages().contains(Names.packageOf(name));
        // A class that is nowhere fails on either path, and is ProviderMissing's finding.
        if (inPackage ? !isName : !missing.contains(name)) {
          faults.accept(
              new Fault(
                  jar,
                  file.placeOf(name),
                  service,
                  name,
                  "The file lists %s, which is %s. An automatic module may only list its own classes, so the JVM will not start"
                      .formatted(
                          Printable.quote(name),
                          elsewhere
                              ? "in "
                                  + launch.classes().jarOf(name).map(Jar::name).orElse("the JDK")
                              : "no class of this jar"),
                  elsewhere
                      ? "List a subclass of it that is in this jar, or move the entry to the jar that has the class"
                      : "Move the file out of META-INF/services, or keep this jar on the class path"));
          break;
        }
      }
    }
  }
}
