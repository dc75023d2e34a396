package dev.spindle.audit.path;

/**
 * Where an element stands in the application.
 *
 * @param nested whether it is in a Spring Boot jar or a war, which the system class loader does not
 *     see into
 * @param shelf its folder in a distribution, whose folders need not be on one class path; else ""
 */
public record Placement(Ownership ownership, Scope scope, boolean nested, String shelf) {
  Placement(Ownership ownership, Scope scope) {
    this(ownership, scope, false, "");
  }
}
