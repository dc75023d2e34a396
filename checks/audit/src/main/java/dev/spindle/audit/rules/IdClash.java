package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.classfile.Definition;
import dev.spindle.audit.classfile.Evaluator;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Forwarders;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.Rivals;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Registration;
import dev.spindle.servicefiles.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

@ServiceProvider
public final class IdClash implements Rule {

  @Override
  public Level level() {
    return Level.WARNING;
  }

  @Override
  public String summary() {
    return "Providers in different jars have one id, so a look-up finds only one";
  }

  @Override
  public boolean isAboutSeveralJars() {
    return true;
  }

  @Override
  public void check(Launch launch, Consumer<Fault> faults) {
    for (Definition definition : launch.definitions()) {
      List<Registration> providers = Rivals.providersOf(launch, definition.service());
      if (definition.idMethod().isEmpty() || !Rivals.of(launch, providers).spanJars()) {
        continue;
      }
      Map<String, List<Registration>> byId = new TreeMap<>();
      for (Registration at : providers) {
        boolean byFactory = at.declared() && new Forwarders(launch).isFactory(at.provider());
        Evaluator.idOf(
                at.provider(),
                byFactory,
                definition.idMethod().get(),
                launch.classes()::soundBytesOf)
            .ifPresent(id -> byId.computeIfAbsent(id, unused -> new ArrayList<>()).add(at));
      }
      byId.forEach(
          (id, namesakes) -> {
            Rivals rivals = Rivals.of(launch, namesakes);
            if (rivals.spanJars()) {
              faults.accept(
                  rivals.fault(
                      "Several providers of %s have the id %s, so a look-up by id will find only one of %s"
                          .formatted(definition.service(), Printable.quote(id), rivals.describe()),
                      "Give them different ids, or exclude all but one of the jars"));
            }
          });
    }
  }
}
