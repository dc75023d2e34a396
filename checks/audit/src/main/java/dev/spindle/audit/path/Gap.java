package dev.spindle.audit.path;

import dev.spindle.audit.archive.Place;
import java.util.List;

/**
 * A part that was not read.
 *
 * @param names by which a user can accept it
 * @param text its place, and the reason
 */
public record Gap(List<String> names, String text) {
  public Gap(Root root, Place place, String reason) {
    this(root.aliases(), place + ": " + reason);
  }
}
