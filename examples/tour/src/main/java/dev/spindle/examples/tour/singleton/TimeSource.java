package dev.spindle.examples.tour.singleton;

import dev.spindle.Mutability;
import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import java.time.Instant;

@ServiceDefinition(
    quantifier = Quantifier.SINGLE,
    fallback = TimeSource.SystemClock.class,
    singleton = true,
    mutability = Mutability.CONCURRENT)
public interface TimeSource {
  Instant now();

  final class SystemClock implements TimeSource {
    @Override
    public Instant now() {
      return Instant.now();
    }
  }
}
