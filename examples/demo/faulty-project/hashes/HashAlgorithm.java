package hashes;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import dev.spindle.ServiceId;
import dev.spindle.ServiceSorter;

@ServiceDefinition(quantifier = Quantifier.MULTIPLE)
public interface HashAlgorithm {
  @ServiceId(pattern = ServiceId.SCREAMING_KEBAB_CASE)
  @ServiceSorter
  String name();

  byte[] hash(byte[] input) throws Exception;
}
