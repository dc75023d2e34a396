package hashes;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;

@ServiceDefinition(quantifier = Quantifier.SINGLE)
public interface Encoding {
  String encode(byte[] bytes);
}
