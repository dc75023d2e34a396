package dev.spindle.audit.diagnosis;

import java.util.Locale;

/** How much a finding matters. Only an error fails an audit. */
public enum Level {
  ERROR,
  WARNING;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
