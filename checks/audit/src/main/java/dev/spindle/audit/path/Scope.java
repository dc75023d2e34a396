package dev.spindle.audit.path;

import java.util.Optional;

/** The elements behind one class loader. An application inside an archive has one to itself. */
public final class Scope {
  private final Optional<Scope> parent;
  private final Packaging packaging;

  Scope(Optional<Scope> parent, Packaging packaging) {
    this.parent = parent;
    this.packaging = packaging;
  }

  public Packaging packaging() {
    return packaging;
  }

  /** Whether its class loader finds what lies in another. */
  public boolean sees(Scope other) {
    return equals(other) || parent.filter(outer -> outer.sees(other)).isPresent();
  }
}
