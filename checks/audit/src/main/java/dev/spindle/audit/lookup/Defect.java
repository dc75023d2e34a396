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
    /** The verifier, an initialiser or the constructor needs an absent class. */
    MISSING_IN_CODE,
    WRONG_TYPE,
    NOT_CONSTRUCTIBLE
  }

  /** Whether the provider is there, and another class is not. */
  public boolean needsAbsentClass() {
    return kind == Kind.MISSING_SUPERTYPE
        || kind == Kind.MISSING_IN_SIGNATURE
        || kind == Kind.MISSING_IN_CODE;
  }

  /** Whether it breaks a rule that is ServiceLoader's alone. */
  public boolean isOfForm() {
    return kind == Kind.MALFORMED || kind == Kind.WRONG_TYPE || kind == Kind.NOT_CONSTRUCTIBLE;
  }
}
