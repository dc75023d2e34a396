package dev.spindle.examples.greeting.api;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import dev.spindle.ServiceId;
import dev.spindle.ServiceSorter;

/** Greets in one language. */
@ServiceDefinition(quantifier = Quantifier.MULTIPLE)
public interface Greeter {
  @ServiceId(pattern = "[a-z]{2}")
  @ServiceSorter
  String language();

  String greet(String name);
}
