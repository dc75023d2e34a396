package dev.spindle.examples.tour.failsafe;

/** Leaves a word as it is when the plugin fails on it. */
public record FailsafeTranslator(Translator plugin) implements Translator {
  @Override
  public String translate(String word) {
    try {
      return plugin.translate(word);
    } catch (RuntimeException e) {
      System.getLogger("translator").log(System.Logger.Level.DEBUG, "Cannot translate " + word, e);
      return word;
    }
  }
}
