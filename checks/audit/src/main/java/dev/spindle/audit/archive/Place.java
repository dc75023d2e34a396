package dev.spindle.audit.archive;

import com.google.errorprone.annotations.Immutable;
import java.nio.file.Path;

/**
 * Where something is.
 *
 * @param file on disk, as the user named it
 * @param entry within that archive, with "!/" before the part inside a nested one; "" for none
 * @param line counted from one; 0 for none
 */
@Immutable
public record Place(Path file, String entry, int line) {

  public static Place of(Path file) {
    return new Place(file, "", 0);
  }

  Place inside(String name) {
    return name.isEmpty() ? this : new Place(file, entry.isEmpty() ? name : entry + "!/" + name, 0);
  }

  /** How many archives lie around it. */
  public int depth() {
    return entry.isEmpty() ? 0 : entry.split("!/", -1).length;
  }

  public Place atLine(int number) {
    return new Place(file, entry, number);
  }

  @Override
  public String toString() {
    return file + (entry.isEmpty() ? "" : "!/" + entry) + (line == 0 ? "" : ":" + line);
  }
}
