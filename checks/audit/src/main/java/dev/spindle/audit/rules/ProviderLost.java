package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.ServiceFile;
import dev.spindle.audit.classfile.AnnotatedProvider;
import dev.spindle.audit.diagnosis.Conventions;
import dev.spindle.audit.diagnosis.Cures;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Forwarders;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Merge;
import dev.spindle.audit.lookup.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

@ServiceProvider
public final class ProviderLost implements Rule {
  private static final int MAX_NAME = 300;

  @Override
  public Level level() {
    return Level.ERROR;
  }

  @Override
  public String summary() {
    return "A provider's class is there, but its registration is not";
  }

  @Override
  public void check(Launch launch, Consumer<Fault> faults) {
    for (Jar jar : launch.jars()) {
      jar.copies().forEach((service, copies) -> checkCopies(launch, jar, service, copies, faults));
      jar.serviceFiles()
          .forEach((service, file) -> checkComments(launch, jar, service, file, faults));
    }
    launch.merge().ifPresent(merge -> checkInputs(launch, merge, faults));
    for (Jar jar : launch.jars()) {
      jar.annotated().forEach(annotated -> checkAnnotated(launch, jar, annotated, faults));
    }
  }

  private static void checkInputs(Launch launch, Merge merge, Consumer<Fault> faults) {
    for (String service : merge.inputs().registeredServices()) {
      for (Registration before : Conventions.working(merge.inputs(), service)) {
        // A library's own file counts without its service, which its users bring.
        Optional<String> serviceNow =
            before.jar().isOwn() && !merge.inputs().classes().mayExist(service)
                ? Optional.of(service)
                : merge.nameOf(service);
        Optional<String> name = serviceNow.flatMap(unused -> merge.nameOf(before.provider()));
        if (name.isPresent() && isUnregistered(launch, serviceNow.orElseThrow(), name.get())) {
          faults.accept(lostInMerge(launch, before, serviceNow.orElseThrow(), name.get()));
        }
      }
    }
  }

  private static Fault lostInMerge(
      Launch launch, Registration before, String service, String name) {
    Jar own = launch.application().own();
    boolean relocated = !service.equals(before.service()) || !name.equals(before.provider());
    ServiceFile file = own.serviceFiles().get(service);
    String cure;
    if (launch.modules().moduleOf(own).filter(module -> !module.automatic()).isPresent()) {
      cure = "Add \"provides %s with %s;\" to the merged jar's descriptor".formatted(service, name);
    } else if (relocated) {
      cure = Cures.RELOCATE;
    } else if (file == null) {
      cure = "Keep %s in the jar: a filter or an exclude drops it".formatted(Cures.fileOf(service));
    } else {
      cure = file.raw().contains(name) ? Cures.JOIN : Cures.MERGE;
    }
    return new Fault(
            own,
            file == null ? own.root().place() : file.place(),
            service,
            name,
            "%s registered %s%s for %s, and the class was packaged without its registration, so ServiceLoader will never return it"
                .formatted(
                    before.jar().name(),
                    name,
                    name.equals(before.provider()) ? "" : " (as " + before.provider() + ")",
                    service),
            cure)
        .involving(
            Stream.concat(
                    before.jar().root().aliases().stream(),
                    Stream.of(before.service(), before.provider()))
                .toList());
  }

  private static void checkCopies(
      Launch launch, Jar jar, String service, List<ServiceFile> copies, Consumer<Fault> faults) {
    for (ServiceFile copy : copies) {
      for (String name : copy.entries()) {
        if (launch.classes().isSubtype(name, service) && isUnregistered(launch, service, name)) {
          faults.accept(
              new Fault(
                      jar,
                      copy.place(),
                      service,
                      name,
                      "The archive holds this file %d times and only one is read, so ServiceLoader will never return %s"
                          .formatted(copies.size(), name),
                      Cures.MERGE)
                  .harmlessIf(!launch.classes().mayExist(service)));
        }
      }
    }
  }

  /** Concatenation hides a file's first entry in the comment that ended the file before it. */
  private static void checkComments(
      Launch launch, Jar jar, String service, ServiceFile file, Consumer<Fault> faults) {
    for (String line : file.text().lines().filter(text -> text.contains("#")).toList()) {
      String tail = line.strip().substring(Math.max(0, line.strip().length() - MAX_NAME));
      int word = tail.length();
      while (word > 0
          && (Character.isJavaIdentifierPart(tail.charAt(word - 1))
              || tail.charAt(word - 1) == '.')) {
        word--;
      }
      // A name that is a word of its own was commented out on purpose.
      if (launch.classes().jarOf(tail.substring(word)).isPresent()) {
        continue;
      }
      for (int start = word + 1; start < tail.lastIndexOf('.'); start++) {
        String name = tail.substring(start);
        if (launch.classes().jarOf(name).isPresent()
            && launch.classes().isSubtype(name, service)
            && !name.equals(service)
            && isUnregistered(launch, service, name)) {
          faults.accept(
              new Fault(
                      jar,
                      file.place(),
                      service,
                      name,
                      "The entry %s was joined to the end of a comment, so ServiceLoader will never return it"
                          .formatted(name),
                      Cures.JOIN)
                  .harmlessIf(!launch.classes().mayExist(service)));
          break;
        }
      }
    }
  }

  private static void checkAnnotated(
      Launch launch, Jar jar, AnnotatedProvider annotated, Consumer<Fault> faults) {
    List<String> services = servicesOf(launch, annotated);
    Forwarders forwarders = new Forwarders(launch);
    for (String service : services) {
      Set<String> registered = launch.search(service).registered();
      if (registered.contains(
              annotated.member().isEmpty()
                  ? annotated.owner()
                  : Forwarders.nameOf(annotated, service))
          || registered.stream().anyMatch(name -> forwarders.standsFor(name, annotated, service))) {
        return;
      }
    }
    String service = services.get(0);
    String name =
        annotated.member().isEmpty() ? annotated.owner() : Forwarders.nameOf(annotated, service);
    boolean declares =
        launch.modules().moduleOf(jar).filter(module -> !module.automatic()).isPresent();
    faults.accept(
        new Fault(
                jar,
                jar.root().placeOfClass(annotated.owner()),
                service,
                name,
                "%s has %s, but no %s lists it for %s, so ServiceLoader will never return it"
                    .formatted(
                        annotated.describe(),
                        annotated.annotation(),
                        declares ? "provides directive" : "service file",
                        service),
                declares
                    ? "Add \"provides %s with %s;\" to module-info.java".formatted(service, name)
                    : cureOf(annotated, jar.serviceFiles().containsKey(service)))
            .involving(List.of(annotated.owner(), annotated.describe()))
            .harmlessIf(!launch.classes().mayExist(service)));
  }

  /** A member's type is its service, unless it is a class that implements one. */
  private static List<String> servicesOf(Launch launch, AnnotatedProvider annotated) {
    List<String> services = new ArrayList<>(annotated.services());
    if (annotated.inferred() && !annotated.member().isEmpty()) {
      launch
          .classes()
          .find(services.get(0))
          .ifPresent(
              type ->
                  services.addAll(
                      type.isAbstract() || launch.isLoaded(type.name()) ? services.size() : 0,
                      type.supertypes().stream()
                          .filter(name -> !name.matches("java\\.lang\\.(Object|Enum|Record)"))
                          .toList()));
    }
    return services;
  }

  private static String cureOf(AnnotatedProvider annotated, boolean hasFile) {
    String processor =
        annotated.annotation().equals("@AutoService") ? "auto-service" : "spindle-generator";
    if (annotated.kotlin()) {
      return "javac's processors do not see Kotlin: run %s with kapt. If the jar is merged from several: %s"
          .formatted(processor, Cures.MERGE);
    }
    return hasFile
        ? "%s. If the jar is not merged, compile the class with %s on the processor path"
            .formatted(Cures.MERGE, processor)
        : "Compile the class with %s on the processor path, and keep META-INF/services in the jar. If it was relocated: %s"
            .formatted(processor, Cures.RELOCATE);
  }

  private static boolean isUnregistered(Launch launch, String service, String name) {
    return !launch.search(service).registered().contains(name);
  }
}
