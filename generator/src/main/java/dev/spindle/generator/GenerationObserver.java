package dev.spindle.generator;

import dev.spindle.generator.source.GeneratedFile;
import dev.spindle.model.Flaw;

/** For a build plugin that runs the generator apart from the compiler of the classes. */
public interface GenerationObserver {
  default void wrote(GeneratedFile file) {}

  default void metFlaw(Flaw flaw) {}

  /** A top-level class got no output, because a type that it needs does not exist. */
  default void couldNotResolve(String topLevel) {}

  default void failed(String message) {}
}
