package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.Role;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.HiddenEntries;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.MergeLosses;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.diagnosis.UnpackagedFiles;
import dev.spindle.audit.diagnosis.UnregisteredAnnotations;
import dev.spindle.audit.lookup.Launch;
import java.util.function.Consumer;

@ServiceProvider
public final class ProviderLost implements Rule {
  @Override
  public Level level() {
    return Level.ERROR;
  }

  @Override
  public String summary() {
    return "A provider's class is there, but its registration is not";
  }

  @Override
  public void check(Launch launch, Consumer<Fault> all) {
    // Nothing can load a service that is absent. Only a library's users may still bring it.
    Consumer<Fault> faults =
        fault -> {
          if (launch.classes().mayExist(fault.service())
              || (launch.application().role() != Role.APPLICATION
                  && (launch.merge().isPresent() || !fault.jar().seemsMerged()))) {
            all.accept(fault);
          }
        };
    for (Jar jar : launch.jars()) {
      jar.copies()
          .forEach(
              (service, copies) -> HiddenEntries.checkCopies(launch, jar, service, copies, faults));
      jar.serviceFiles()
          .forEach(
              (service, file) -> HiddenEntries.checkComments(launch, jar, service, file, faults));
    }
    // Of two findings for one provider the first is kept, and the inputs tell more than
    // annotations.
    launch.merge().ifPresent(merge -> MergeLosses.check(launch, merge, faults));
    for (Jar jar : launch.jars()) {
      jar.annotated()
          .forEach(annotated -> UnregisteredAnnotations.check(launch, jar, annotated, faults));
    }
    UnpackagedFiles.check(launch, faults);
  }
}
