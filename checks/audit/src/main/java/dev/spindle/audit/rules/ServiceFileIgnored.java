package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.ServiceFile;
import dev.spindle.audit.diagnosis.Conventions;
import dev.spindle.audit.diagnosis.Cures;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.MeantService;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.evidence.Evidence;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Search;
import dev.spindle.servicefiles.Printable;
import dev.spindle.servicefiles.Renaming;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

@ServiceProvider
public final class ServiceFileIgnored implements Rule {
  private static final String SERVICES = ServiceFileFormat.FOLDER + "/";

  @Override
  public Level level() {
    return Level.WARNING;
  }

  @Override
  public String summary() {
    return "Nothing reads a service file that has the wrong name or lies in the wrong place";
  }

  @Override
  public void check(Launch launch, Consumer<Fault> faults) {
    for (Jar jar : launch.jars()) {
      jar.serviceFiles()
          .forEach(
              (name, file) ->
                  misnamed(launch, jar, name, file)
                      .or(() -> outOfReach(launch, jar, name, file))
                      .ifPresent(faults));
      jar.strayFiles()
          .forEach((entry, file) -> misplaced(launch, jar, entry, file).ifPresent(faults));
    }
  }

  private static Optional<Fault> misnamed(Launch launch, Jar jar, String name, ServiceFile file) {
    MeantService meant = new MeantService(launch);
    boolean isType = launch.classes().find(name).isPresent();
    for (String entry : file.entries()) {
      Optional<String> service;
      boolean certain = true;
      if (launch.classes().find(entry).isEmpty()) {
        continue;
      } else if (isType) {
        // A file that is named after its provider.
        service = meant.byUse(entry).filter(unused -> entry.equals(name) && !launch.isLoaded(name));
      } else if (launch.classes().isSubtype(entry, name) || meant.hasOwnSuffix(name, entry)) {
        return Optional.empty();
      } else {
        service = meant.byName(name, entry);
        certain = service.isPresent();
        // Behind an absent supertype could stand the very type that the file is named after.
        if (!certain && launch.classes().ancestryOf(entry).absent().isEmpty()) {
          service = meant.byUse(entry).or(() -> meant.byCompany(name, entry));
        }
      }
      if (service.isPresent()
          && Renaming.between(name, service.get()) != Renaming.SWITCHED_OFF
          && isUnregistered(launch, service.get(), entry)
          && !isForOwnReader(launch, name, service.get())) {
        return Optional.of(
            new Fault(
                    jar,
                    file.place(),
                    service.get(),
                    entry,
                    "Nothing loads a service called %s, while %s implements %s, so ServiceLoader will never return it"
                        .formatted(Printable.quote(name), entry, service.get()),
                    "Rename the file to " + service.get())
                .involving(List.of(name))
                .harmlessIf(!certain || !launch.classes().mayExist(service.get())));
      }
    }
    return Optional.empty();
  }

  private static Optional<Fault> misplaced(Launch launch, Jar jar, String path, ServiceFile file) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    // The service's packages may have been made into folders.
    int folder = path.lastIndexOf(SERVICES);
    String dotted =
        folder < 0 ? name : path.substring(folder + SERVICES.length()).replace('/', '.');
    for (String service : List.of(name, dotted)) {
      for (String entry : file.entries()) {
        if (launch.classes().isSubtype(entry, service)
            && Renaming.ofFile(path, service) != Renaming.SWITCHED_OFF
            && isUnregistered(launch, service, entry)
            && launch.readership().of(service) != Evidence.OWN_READER) {
          return Optional.of(
              new Fault(
                      jar,
                      file.place(),
                      service,
                      entry,
                      "ServiceLoader does not look in this folder%s, so it will never return %s"
                          .formatted(
                              path.contains("META-INF/versions/")
                                  ? ", not even in a multi-release jar"
                                  : "",
                              entry),
                      "Move the file to " + jar.root().entryOf(Cures.fileOf(service)))
                  .harmlessIf(!launch.classes().mayExist(service) || !launch.isLoaded(service)));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Fault> outOfReach(
      Launch launch, Jar jar, String service, ServiceFile file) {
    if (!jar.root().placement().nested() || !Conventions.needsSystemClassLoader(service)) {
      return Optional.empty();
    }
    return file.entries().stream()
        .filter(entry -> launch.classes().isSubtype(entry, service))
        .filter(
            entry ->
                launch.jars().stream()
                    .noneMatch(
                        other ->
                            !other.root().placement().nested() && other.root().hasClass(entry)))
        .findFirst()
        .map(
            entry ->
                new Fault(
                    jar,
                    file.place(),
                    service,
                    entry,
                    "The JDK loads %s with the system class loader, which does not see into a Spring Boot jar or a war, so it will never use %s"
                        .formatted(service, entry),
                    "Put the provider on the JVM's own class path, as Spring Boot's -Djarmode=tools extract does"));
  }

  /**
   * Such a reader has its own names and places, and moving a file would take it from that reader.
   */
  private static boolean isForOwnReader(Launch launch, String fileName, String meant) {
    return launch.readership().isReadByOwnCode(fileName)
        || launch.readership().of(meant) == Evidence.OWN_READER;
  }

  private static boolean isUnregistered(Launch launch, String service, String entry) {
    Search search = launch.search(service);
    return !search.registered().contains(entry) && !search.listed().contains(entry);
  }
}
