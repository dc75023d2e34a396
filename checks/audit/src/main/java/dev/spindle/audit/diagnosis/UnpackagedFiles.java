package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.ServiceFile;
import dev.spindle.audit.application.SourceTree;
import dev.spindle.audit.lookup.Classes;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Search;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Finds the service files of the source tree that never reach the artefact. */
public final class UnpackagedFiles {
  private UnpackagedFiles() {}

  public static void check(Launch launch, Consumer<Fault> faults) {
    SourceTree sources = launch.application().told().sources();
    SourceTree.serviceFilesIn(sources.resources())
        .forEach((service, file) -> check(launch, service, file, false, faults));
    SourceTree.serviceFilesIn(sources.testResources())
        .forEach((service, file) -> check(launch, service, file, true, faults));
  }

  private static void check(
      Launch launch, String service, ServiceFile file, boolean ofTests, Consumer<Fault> faults) {
    Jar own = launch.application().own();
    Classes before = launch.merge().map(merge -> merge.inputs().classes()).orElse(launch.classes());
    UnaryOperator<String> now =
        name -> launch.merge().flatMap(merge -> merge.nameOf(name)).orElse(name);
    for (String entry : file.entries()) {
      String provider = now.apply(entry);
      Search search = launch.search(now.apply(service));
      if (!launch.classes().isSubtype(provider, now.apply(service))
          || search.registered().contains(provider)
          || search.listed().contains(provider)
          || (ofTests && before.jarOf(entry).filter(Jar::isOwn).isEmpty())) {
        continue;
      }
      // Tests may well turn on a provider that users are to turn on themselves.
      faults.accept(
          new Fault(
                  own,
                  file.placeOf(entry),
                  now.apply(service),
                  provider,
                  ofTests
                      ? "Only this file of the tests registers the main class %s, so ServiceLoader finds it in the tests and not in %s"
                          .formatted(entry, own.name())
                      : "This file registers %s, but is not in %s, so ServiceLoader will never return it"
                          .formatted(entry, own.name()),
                  ofTests
                      ? "Move the entry to the main resources, or annotate the class with @ServiceProvider"
                      : "Let the <resources> of the pom, or Gradle's jar, include %s"
                          .formatted(Cures.fileOf(service)))
              .doubtfulIf(ofTests));
    }
  }
}
