package dev.spindle.examples.tour.older;

import dev.spindle.ServiceProvider;
import java.util.Set;
import java.util.stream.Stream;

/** Implements the interface that {@code batch = true} generates. */
@ServiceProvider
public final class BuiltInShelf implements Shelf {
  @Override
  public Stream<Dictionary> getProviders() {
    return Stream.of(Set.of("spindle", "thread")::contains);
  }
}
