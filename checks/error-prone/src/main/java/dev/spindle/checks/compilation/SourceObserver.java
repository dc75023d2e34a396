package dev.spindle.checks.compilation;

import com.sun.source.tree.CompilationUnitTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * Hears what the checks read of the sources, beyond the headers of classes. A host that puts one
 * into javac's context can attribute files on demand, and tell which edits leave the findings
 * alone.
 */
public interface SourceObserver {
  /** A check is about to read the file's code, or relies on something else in it. */
  default void needs(CompilationUnitTree unit) {}

  /** A finding, or the lack of one, rests on something that only the file's text has. */
  default void reliesOnText(CompilationUnitTree unit) {}

  /** A check has looked a class up by its name, and may read its members. */
  default void lookedUp(TypeElement type) {}

  /** A check has searched all sources for a word, and these have it. */
  default void searched(String word, List<CompilationUnitTree> found) {}

  /** A check has read the resources in these folders. */
  default void readResources(List<Path> roots) {}

  /** A check has gone through all files or classes, so that any edit may matter. */
  default void wentThroughAll() {}

  /** The classes whose methods the file may hand a {@code Class}, if the host knows them. */
  default Optional<Set<String>> receiversOfClassesIn(CompilationUnitTree unit) {
    return Optional.empty();
  }
}
