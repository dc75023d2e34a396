package dev.spindle.audit.lookup;

/**
 * Why ServiceLoader would throw on a registration.
 *
 * @param cause a clause
 * @param culprit the class that is absent or at fault
 */
public record Defect(Kind kind, String cause, String culprit) {

  public enum Kind {
    MALFORMED,
    MISSING,
    DAMAGED,
    TOO_NEW,
    MISSING_SUPERTYPE,
    MISSING_IN_SIGNATURE,
    WRONG_TYPE,
    NOT_CONSTRUCTIBLE
  }
}
