package dev.spindle.examples.folder;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import dev.spindle.ServiceId;
import dev.spindle.ServiceSorter;

@ServiceDefinition(quantifier = Quantifier.MULTIPLE)
public interface Plugin {
  @ServiceId(pattern = ServiceId.KEBAB_CASE)
  @ServiceSorter
  String name();

  String run();
}
