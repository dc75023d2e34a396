package dev.spindle.examples.tour.logging;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;

/** There is always one: a plugin's if there is any, or else {@link Plain}. */
@ServiceDefinition(quantifier = Quantifier.SINGLE, fallback = LogFormat.Plain.class)
public interface LogFormat {
  String format(System.Logger.Level level, String message);

  /** Made through its only constant. */
  enum Plain implements LogFormat {
    INSTANCE;

    @Override
    public String format(System.Logger.Level level, String message) {
      return level + " " + message;
    }
  }
}
