package dev.spindle.benchmarks;

import dev.spindle.Mutability;
import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import dev.spindle.ServiceId;

/** The service whose loaded loader {@link LoadedBenchmark} reads. */
@ServiceDefinition(quantifier = Quantifier.MULTIPLE, mutability = Mutability.CONCURRENT)
public interface Subject {
  @ServiceId
  String id();

  @ServiceDefinition(
      quantifier = Quantifier.MULTIPLE,
      mutability = Mutability.CONCURRENT,
      singleton = true)
  interface Shared {}
}
