package dev.spindle.checks.compilation;

import com.sun.source.tree.CompilationUnitTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Hears what the checks read of the sources, beyond the headers of classes. A host that puts one
 * into javac's context can attribute files on demand, and tell which edits leave the findings
 * alone.
 */
public interface SourceObserver {
  /** A check is about to read the file's code, or relies on something else in it. */
  default void needs(CompilationUnitTree unit) {}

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
