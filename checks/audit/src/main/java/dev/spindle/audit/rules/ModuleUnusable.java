package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.ServiceFile;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.classfile.Sink;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.lookup.Defect;
import dev.spindle.audit.lookup.HelperCalls;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.ModuleGraph;
import dev.spindle.audit.lookup.Registration;
import dev.spindle.model.Printable;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

@ServiceProvider
public final class ModuleUnusable implements Rule {
  /** From this release on, the JVM starts although the module of an optional service is absent. */
  private static final int OPTIONAL_SERVICES = 25;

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
    for (Jar jar : launch.jars()) {
      Optional<ModuleInfo> module = launch.modules().moduleOf(jar);
      if (module.isEmpty() || !(launch.isActual() || jar.isOwn())) {
        continue;
      }
      if (module.get().automatic()) {
        // The JVM reads every jar of the path, whether it needs the module or not.
        checkAutomatic(launch, jar, module.get(), faults);
      } else if (launch.modules().isInUse(jar)) {
        checkUses(launch, jar, module.get(), faults);
        module
            .get()
            .uses()
            .forEach(service -> unresolvable(launch, jar, "uses", service).ifPresent(faults));
        module
            .get()
            .provides()
            .keySet()
            .forEach(service -> unresolvable(launch, jar, "provides", service).ifPresent(faults));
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

  private static void checkUses(Launch launch, Jar jar, ModuleInfo module, Consumer<Fault> faults) {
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

  private static Optional<Fault> unresolvable(
      Launch launch, Jar jar, String directive, String service) {
    ModuleGraph graph = launch.modules();
    ModuleInfo module = jar.descriptor().orElseThrow();
    String packageName = Names.packageOf(service);
    Set<String> read =
        graph.readBy(module, one -> !one.optional() || graph.isResolved(one.module()));
    if (graph.offers(read, packageName, jar)) {
      return Optional.empty();
    }
    Set<String> wanted = graph.readBy(module, one -> true);
    List<String> optional = wanted.stream().filter(name -> !read.contains(name)).toList();
    List<String> absent = read.stream().filter(name -> graph.named(name).isEmpty()).toList();
    boolean unknown = launch.classes().find(service).isEmpty();
    if ((!optional.isEmpty() && launch.application().release() >= OPTIONAL_SERVICES)
        // A library may have been audited without its dependencies, or for another JDK.
        || (!absent.isEmpty() && !launch.isActual())
        || (unknown && launch.classes().mayExist(service))) {
      return Optional.empty();
    }
    boolean unresolved = graph.offers(wanted, packageName, jar);
    String cause;
    String cure;
    if (unresolved || (unknown && absent.isEmpty() && !optional.isEmpty())) {
      cause =
          unresolved
              ? "is optional (requires static), and nothing else requires it"
              : "is optional (requires static) and absent";
      cure =
          "Require it without static%s. If it is to stay optional, %s"
              .formatted(
                  unresolved ? ", or start with --add-modules" : " and add its jar",
                  directive.equals("uses")
                      ? "call Module.addUses in place of the directive"
                      : "move the provider to a module of its own");
    } else if (unknown) {
      cause = "is not on the module path";
      cure =
          "Add "
              + (absent.isEmpty()
                  ? "and require the module that has it"
                  : String.join(" or ", absent))
              + ", or remove the directive";
    } else {
      cause = "is not read by it, or does not export the package to it";
      cure = "Require the module that has the service, and make that export " + packageName;
    }
    return Optional.of(
        new Fault(
                jar,
                jar.root().placeOfClass("module-info"),
                service,
                "",
                "The module %s %s %s, whose module %s, so the JVM will not start"
                    .formatted(module.name(), directive, service, cause),
                cure)
            .involving(module.providersOf(service))
            .doubtfulIf(unresolved));
  }
}
