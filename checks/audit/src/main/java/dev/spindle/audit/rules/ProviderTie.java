package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.Definition;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.diagnosis.Conventions;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.Rivals;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Registration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

@ServiceProvider
public final class ProviderTie implements Rule {

  @Override
  public Level level() {
    return Level.WARNING;
  }

  @Override
  public String summary() {
    return "Only one provider is taken, and the order of the jars decides which";
  }

  @Override
  public boolean isAboutSeveralJars() {
    return true;
  }

  @Override
  public void check(Launch launch, Consumer<Fault> faults) {
    Set<String> takenOnce = new HashSet<>();
    for (Jar jar : launch.jars()) {
      jar.uses().stream()
          .filter(ServiceUses.Use::takesFirst)
          .forEach(use -> takenOnce.add(use.service()));
    }
    Set<String> defined = new HashSet<>();
    for (Definition definition : launch.definitions()) {
      defined.add(definition.service());
      if (definition.takesFirst()) {
        takenOnce.add(definition.service());
      }
    }
    for (String service : launch.registeredServices()) {
      boolean known = Conventions.takesFirst(service);
      if (!(known || takenOnce.contains(service)) || !launch.classes().mayExist(service)) {
        continue;
      }
      List<Registration> providers =
          Rivals.providersOf(launch, service).stream()
              .filter(one -> !Conventions.yieldsToRivals(one.provider()))
              .toList();
      Rivals rivals = Rivals.of(launch, providers);
      if (rivals.spanJars() || (known && launch.merge().isEmpty() && isMerged(providers))) {
        faults.accept(
            rivals.fault(
                "Only the first provider of %s is used, so %s decides between %s"
                    .formatted(service, Rivals.order(launch), rivals.describe()),
                "Keep one of them, and exclude the others' jars"
                    + (defined.contains(service) ? ", or let a @ServiceSorter decide" : "")));
      }
    }
  }

  /** In a jar that was merged from unknown inputs, only the packages tell the makers apart. */
  private static boolean isMerged(List<Registration> providers) {
    return providers.stream().allMatch(one -> one.jar().isOwn())
        && providers.stream().map(one -> Names.packageOf(one.provider())).distinct().count() > 1;
  }
}
