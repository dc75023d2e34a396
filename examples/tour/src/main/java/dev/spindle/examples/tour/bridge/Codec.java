package dev.spindle.examples.tour.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import dev.spindle.ServiceProvider;
import java.net.URLEncoder;
import java.util.stream.Stream;

@ServiceDefinition(quantifier = Quantifier.MULTIPLE, batchType = Codec.Batch.class)
public interface Codec {
  String encode(String text);

  interface Batch {
    Stream<Codec> codecs();
  }

  @ServiceProvider
  final class Url implements Codec {
    @Override
    public String encode(String text) {
      return URLEncoder.encode(text, UTF_8);
    }
  }
}
