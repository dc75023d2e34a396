package dev.spindle.audit.linking;

/**
 * An absent class, and who needs it.
 *
 * @param who the subject of a sentence
 * @param orOther whether the code may throw something else first, as a test for the class does
 */
public record Lack(String absent, String who, boolean orOther) {
  public Lack(String absent, String who) {
    this(absent, who, false);
  }

  Lack orOtherIf(boolean condition) {
    return new Lack(absent, who, orOther || condition);
  }
}
