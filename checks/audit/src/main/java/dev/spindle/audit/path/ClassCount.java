package dev.spindle.audit.path;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.BadInputException;

/**
 * Counts the classes in archives and in those that they hold, until there are more than a bound.
 */
public final class ClassCount {
  /** For a tar file, which is not opened. */
  private static final int PACKED_CLASS_BYTES = 2048;

  private long left;
  private int opened;

  public ClassCount(long bound) {
    this.left = bound;
  }

  public boolean isOver() {
    return left < 0;
  }

  void add(Archive archive) {
    left -= archive.names().filter(name -> name.endsWith(".class")).count();
    archive
        .names()
        .filter(name -> Parts.isArchive(archive, name))
        .forEach(name -> addNested(archive, name));
  }

  /** An archive that cannot be opened counts as one class, so that it is never taken for empty. */
  public void addNested(Archive outer, String name) {
    if (TarFiles.isNamedAsOne(name)) {
      left -= 1 + outer.sizeOf(name) / PACKED_CLASS_BYTES;
      return;
    }
    if (isOver() || outer.place(name).depth() > Parts.MAX_DEPTH || ++opened > SearchPath.MAX_JARS) {
      left--;
      return;
    }
    try (Archive nested = outer.openNested(name)) {
      add(nested);
    } catch (BadInputException unreadable) {
      left--;
    }
  }
}
