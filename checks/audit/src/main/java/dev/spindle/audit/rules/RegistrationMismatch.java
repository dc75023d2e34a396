package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.ServiceFile;
import dev.spindle.audit.classfile.ClassFile;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.diagnosis.Conventions;
import dev.spindle.audit.diagnosis.Cures;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Forwarders;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.evidence.Evidence;
import dev.spindle.audit.lookup.Classes;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.ModuleGraph;
import dev.spindle.audit.lookup.Search;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

@ServiceProvider
public final class RegistrationMismatch implements Rule {

  @Override
  public Level level() {
    return Level.WARNING;
  }

  @Override
  public String summary() {
    return "A module descriptor and the service files disagree, so the providers depend on the path";
  }

  @Override
  public boolean judgesBothPaths() {
    return true;
  }

  @Override
  public void check(Launch launch, Consumer<Fault> faults) {
    for (Jar jar : launch.jars()) {
      if (jar.descriptor().isEmpty() || !(launch.isActual() || jar.isOwn())) {
        continue;
      }
      ModuleInfo module = jar.descriptor().get();
      for (String service :
          launch.isModulePath() ? jar.serviceFiles().keySet() : module.provides().keySet()) {
        Difference difference = Difference.of(launch, jar, service);
        if (Conventions.isForModulePathOnly(service)) {
          continue;
        }
        if (!launch.isModulePath()) {
          difference
              .onlyDeclared()
              .forEach(name -> faults.accept(unlisted(launch, jar, service, name)));
        } else if (!difference.onlyListed().isEmpty()
            && !isOptional(launch, jar, service)
            && launch.readership().of(service) != Evidence.OWN_READER) {
          difference
              .onlyListed()
              .forEach(name -> faults.accept(undeclared(launch, jar, service, name)));
        }
      }
    }
  }

  private record Difference(List<String> onlyDeclared, List<String> onlyListed) {

    static Difference of(Launch launch, Jar jar, String service) {
      Search search = launch.search(service);
      List<String> declared = jar.descriptor().orElseThrow().providersOf(service);
      // Spring Boot leaves the descriptor at the top, and moves the rest.
      Jar own = launch.application().own();
      Jar holder = jar.root().archive().equals(own.root().archive()) ? own : jar;
      ServiceFile file = holder.serviceFiles().get(service);
      Set<String> onlyListed = new LinkedHashSet<>(file == null ? List.of() : file.entries());
      Set<String> onlyDeclared = new LinkedHashSet<>(declared);
      onlyDeclared.removeAll(onlyListed);
      declared.forEach(onlyListed::remove);
      // A class that is absent or no provider at all is another rule's finding.
      onlyDeclared.removeIf(
          name ->
              !holder.root().hasClass(name)
                  || !(new Forwarders(launch).isFactory(name)
                      || mayImplement(launch, name, service)));
      onlyListed.removeIf(
          name -> launch.classes().jarOf(name).isEmpty() || !mayImplement(launch, name, service));
      pairFactories(new Forwarders(launch), onlyDeclared, onlyListed);
      onlyDeclared.removeIf(
          name -> search.listed().contains(name) || search.registered().contains(name));
      onlyListed.removeAll(search.registered());
      return new Difference(List.copyOf(onlyDeclared), List.copyOf(onlyListed));
    }

    private static boolean mayImplement(Launch launch, String name, String service) {
      Classes.Ancestry ancestry = launch.classes().ancestryOf(name);
      return ancestry.names().contains(service)
          || (!ancestry.absent().isEmpty() && launch.classes().mayExist(service));
    }

    /** A file cannot name a {@code provider()} factory, and lists what that makes, or calls it. */
    private static void pairFactories(
        Forwarders forwarders, Set<String> declared, Set<String> listed) {
      // Where the code shows no tie between them, a factory still excuses one entry.
      for (boolean related : List.of(true, false)) {
        for (String factory : declared.stream().filter(forwarders::isFactory).toList()) {
          listed.stream()
              .filter(
                  name ->
                      !related
                          || forwarders.mentions(factory, name)
                          || forwarders.mentions(name, factory))
              .findFirst()
              .ifPresent(
                  name -> {
                    declared.remove(factory);
                    listed.remove(name);
                  });
        }
      }
    }
  }

  /** Before JDK 25, a {@code provides} for a module that may be absent would stop the JVM. */
  private static boolean isOptional(Launch launch, Jar jar, String service) {
    ModuleInfo module = jar.descriptor().orElseThrow();
    ModuleGraph graph = launch.modules();
    if (module.provides().containsKey(service)
        || graph.offers(
            graph.readBy(module, one -> !one.optional()), Names.packageOf(service), jar)) {
      return false;
    }
    return launch.classes().mayExist(service)
        || module.requires().stream()
            .anyMatch(
                one ->
                    one.optional()
                        && graph.named(one.module()).isEmpty()
                        && !one.module().equals("dev.spindle"));
  }

  private static Fault unlisted(Launch launch, Jar jar, String service, String name) {
    boolean constructible =
        launch.classes().find(name).filter(ClassFile::constructible).isPresent()
            && launch.classes().isSubtype(name, service);
    return new Fault(
            jar,
            jar.root().placeOfClass("module-info"),
            service,
            name,
            "The descriptor provides %s with %s, but no service file lists it, so it is not found on the class path"
                .formatted(service, name),
            constructible || !new Forwarders(launch).isFactory(name)
                ? "Add it to " + Cures.fileOf(service)
                : "A service file cannot use provider(): list a class with a public constructor in "
                    + Cures.fileOf(service))
        .harmlessIf(!launch.classes().mayExist(service));
  }

  private static Fault undeclared(Launch launch, Jar jar, String service, String name) {
    ServiceFile file = Objects.requireNonNull(jar.serviceFiles().get(service));
    return new Fault(
            jar,
            file.placeOf(name),
            service,
            name,
            "The file lists %s, but the descriptor does not provide it, so it is not found on the module path"
                .formatted(name),
            jar.root().hasClass(name)
                ? "Add it to \"provides %s with\" in module-info.java".formatted(service)
                : "A module can only provide its own classes: provide a subclass of it, or have its own module provide it")
        .harmlessIf(!launch.classes().mayExist(service) || !launch.isLoaded(service));
  }
}
