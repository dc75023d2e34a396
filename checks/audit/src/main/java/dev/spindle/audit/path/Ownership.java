package dev.spindle.audit.path;

/** Who answers for an element's faults. */
public enum Ownership {
  OWN,
  /** One of several jars that come together, of which nothing tells which the user wrote. */
  SHIPPED,
  DEPENDENCY
}
