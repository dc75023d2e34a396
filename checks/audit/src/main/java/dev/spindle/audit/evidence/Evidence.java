package dev.spindle.audit.evidence;

import java.util.function.BooleanSupplier;

/** What is known of who reads a service's file. It decides what a rejected entry means. */
public enum Evidence {
  /** ServiceLoader is asked for the service, so an entry that it rejects is an error. */
  ASKED,
  /**
   * Only code with rules of its own reads the file. An absent class is a warning, and the rest
   * nothing.
   */
  OWN_READER,
  /** The service is not there, so nothing can load it. */
  ABSENT,
  /** No reader is in sight, as in a library of providers. ServiceLoader's rules hold. */
  UNSEEN;

  /**
   * The rule for a service that is there. {@code declared} is a load that is plain to see. The
   * other two can take a search of all code, so each is asked only if it decides.
   */
  public static Evidence weigh(boolean declared, BooleanSupplier ownReader, BooleanSupplier asked) {
    if (declared) {
      return ASKED;
    }
    if (!ownReader.getAsBoolean()) {
      return UNSEEN;
    }
    return asked.getAsBoolean() ? ASKED : OWN_READER;
  }
}
