package dev.spindle.examples.tour.bridge;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import dev.spindle.ServiceProvider;
import java.util.Base64;

/** The old service, which plugins still implement. */
@ServiceDefinition(quantifier = Quantifier.MULTIPLE)
public interface ByteCodec {
  String encode(byte[] bytes);

  @ServiceProvider
  static ByteCodec base64() {
    return Base64.getEncoder()::encodeToString;
  }
}
