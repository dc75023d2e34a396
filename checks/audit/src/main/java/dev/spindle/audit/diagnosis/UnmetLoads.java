package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Application;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.Role;
import dev.spindle.audit.classfile.Callers;
import dev.spindle.audit.classfile.Definition;
import dev.spindle.audit.classfile.Need;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.lookup.HelperCalls;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the calls of ServiceLoader that throw without a provider, where none is registered. */
public final class UnmetLoads {
  private UnmetLoads() {}

  public static void check(Launch launch, Consumer<Fault> faults) {
    if (launch.application().role() == Role.UNDECLARED
        && launch.application().own().mainClasses().isEmpty()) {
      return;
    }
    Set<String> defined =
        launch.definitions().stream().map(Definition::service).collect(Collectors.toSet());
    List<Fault> found = new ArrayList<>();
    for (ServiceUses.Use load : HelperCalls.loadsIn(launch, Need::fails)) {
      Search search = launch.search(load.service());
      // An entry that is broken is another rule's finding, and so is a definition's own loader.
      if (search.providers().isEmpty()
          && search.failures().isEmpty()
          && launch.classes().find(load.service()).isPresent()
          && !(defined.contains(load.service()) && load.site().endsWith("Loader"))) {
        judge(launch, load).ifPresent(found::add);
      }
    }
    found.stream().sorted(Comparator.comparing(Fault::doubtful)).forEach(faults);
  }

  /**
   * Libraries are full of such calls that never run, so only one that the user's code leads to
   * counts.
   */
  private static Optional<Fault> judge(Launch launch, ServiceUses.Use load) {
    Application application = launch.application();
    Predicate<String> isOwn = name -> launch.classes().jarOf(name).filter(Jar::isOwn).isPresent();
    List<ServiceUses.Use> tests = testsOf(launch, load.service());
    boolean testsHere =
        tests.stream()
            .anyMatch(
                test -> test.site().equals(load.site()) && test.method().equals(load.method()));
    List<Callers.Way> entries =
        new Callers(launch.code(), isOwn)
            .escapesFrom(new Callers.Method(load.site(), load.method()), load.need()).stream()
                .filter(way -> isOwn.test(way.from().owner()) && !way.switchesLoader())
                .filter(way -> !testsHere && (tests.isEmpty() || !way.conditional()))
                .toList();
    boolean runs = entries.stream().anyMatch(way -> way.direct() && runs(application, way.from()));
    // The user's own may be called back in a way that cannot be followed.
    boolean mayRun =
        load.need() != Need.COMPLAINS
            && !entries.isEmpty()
            && application.role() == Role.APPLICATION
            && !application.own().seemsMerged();
    Optional<Jar> jar = launch.classes().jarOf(load.site());
    if (!(runs || mayRun) || jar.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Fault(
                launch.application().own(),
                jar.get().root().placeOfClass(load.site()),
                load.service(),
                "",
                "%s needs a provider of %s%s, and none is registered, so it will throw%s"
                    .formatted(
                        load.site(),
                        load.service(),
                        load.site().equals(load.caller()) ? "" : " through " + load.caller(),
                        runs ? "" : " if it runs"),
                "Register a provider in %s, or package a jar that has one, with the scope compile or runtime. Or give the call a default. For a library, pass --library"
                    .formatted(Cures.fileOf(load.service())))
            .involving(
                Stream.concat(Stream.of(load.site()), jar.get().root().aliases().stream()).toList())
            .doubtfulIf(!runs || load.need() == Need.COMPLAINS));
  }

  /** The loads that go on without a provider. One of them may decide whether another runs. */
  private static List<ServiceUses.Use> testsOf(Launch launch, String service) {
    return launch.jars().stream()
        .flatMap(jar -> jar.uses().stream())
        .filter(use -> use.service().equals(service) && use.need() == Need.NONE)
        .toList();
  }

  /** A framework calls into an application at will. Of a plain one, only main is sure to run. */
  private static boolean runs(Application application, Callers.Method entry) {
    if (application.mainClass().isPresent()) {
      return entry.isMain() && application.mainClass().get().equals(entry.owner());
    }
    return application.role() == Role.APPLICATION
        ? entry.isMain()
            || application.packaging().isApplication()
            || !application.own().seemsMerged()
        : entry.isMain() && !application.own().seemsMerged();
  }
}
