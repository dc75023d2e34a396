package dev.spindle.audit.application;

import dev.spindle.audit.evidence.ReadBy;
import java.util.Optional;

/**
 * What a user or a build tells of an application, and its archives cannot.
 *
 * @param sources the service files that were meant to be packaged
 * @param packager empty to tell it from the archive
 */
public record Told(ReadBy readBy, SourceTree sources, Optional<Packager> packager) {
  public static final Told NOTHING = new Told(ReadBy.NONE, SourceTree.UNKNOWN, Optional.empty());

  /** The part that also holds for jars other than the user's own. */
  public Told ofOthers() {
    return new Told(readBy, SourceTree.UNKNOWN, Optional.empty());
  }
}
