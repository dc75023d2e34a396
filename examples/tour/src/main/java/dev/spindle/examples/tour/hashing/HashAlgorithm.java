package dev.spindle.examples.tour.hashing;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import dev.spindle.ServiceId;

@ServiceDefinition(quantifier = Quantifier.MULTIPLE)
public interface HashAlgorithm {
  @ServiceId(pattern = ServiceId.SCREAMING_KEBAB_CASE)
  String name();

  String hash(byte[] input);
}
