package dev.spindle.examples.tour.failsafe;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import dev.spindle.ServiceProvider;
import java.util.Map;
import java.util.Objects;

@ServiceDefinition(quantifier = Quantifier.MULTIPLE, wrapper = FailsafeTranslator.class)
public interface Translator {
  String translate(String word);

  /** Throws for most words. */
  @ServiceProvider
  final class PocketFrench implements Translator {
    @Override
    public String translate(String word) {
      return Objects.requireNonNull(Map.of("hello", "bonjour").get(word), word);
    }
  }
}
