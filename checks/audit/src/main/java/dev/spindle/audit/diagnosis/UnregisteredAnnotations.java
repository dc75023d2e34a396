package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.AnnotatedProvider;
import dev.spindle.audit.lookup.Launch;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the annotated providers that no registration names. */
public final class UnregisteredAnnotations {
  private UnregisteredAnnotations() {}

  public static void check(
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
                    : cureOf(
                        new Cures(launch, jar), annotated, jar.serviceFiles().containsKey(service)))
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

  private static String cureOf(Cures cures, AnnotatedProvider annotated, boolean hasFile) {
    String processor =
        annotated.annotation().equals("@AutoService") ? "auto-service" : "spindle-generator";
    String merge = cures.isRepackaged() ? cures.merge() : "";
    if (annotated.kotlin()) {
      return Cures.join(
          "javac's processors do not see Kotlin: run %s with kapt".formatted(processor),
          merge.isEmpty() ? "" : "If the jar is merged from several: " + merge);
    }
    return hasFile && !merge.isEmpty()
        ? "%s. If the jar is not merged, compile the class with %s on the processor path"
            .formatted(merge, processor)
        : Cures.join(
            "Compile the class with %s on the processor path, and keep META-INF/services in the jar"
                .formatted(processor),
            cures.relocate());
  }
}
