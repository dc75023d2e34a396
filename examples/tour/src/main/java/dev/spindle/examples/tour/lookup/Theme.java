package dev.spindle.examples.tour.lookup;

import dev.spindle.Mutability;
import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import dev.spindle.ServiceProvider;

@ServiceDefinition(
    quantifier = Quantifier.MULTIPLE,
    mutability = Mutability.BASIC,
    backend = LookupBackend.class,
    cleaner = LookupBackend.class)
public interface Theme {
  String name();

  @ServiceProvider
  final class Light implements Theme {
    @Override
    public String name() {
      return "light";
    }
  }
}
