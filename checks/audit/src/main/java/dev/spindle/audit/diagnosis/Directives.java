package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.ModuleGraph;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the {@code uses} and {@code provides} directives on which the JVM's resolver fails. */
public final class Directives {
  /** From this release on, the JVM starts although the module of an optional service is absent. */
  private static final int OPTIONAL_SERVICES = 25;

  private Directives() {}

  public static Optional<Fault> unresolvable(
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
