package dev.spindle.examples.tour.search;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import dev.spindle.ServiceFilter;
import dev.spindle.ServiceSorter;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The loader returns the most exact searches first, and among equals the cheapest. */
@ServiceDefinition(quantifier = Quantifier.MULTIPLE, preprocessor = WordSearch.SkipDisabled.class)
public interface WordSearch {
  boolean matches(String word, String query);

  @ServiceFilter(position = 1)
  default boolean isInstalled() {
    return true;
  }

  @ServiceFilter(position = 2, negate = true)
  default boolean isExperimental() {
    return false;
  }

  @ServiceSorter(position = 1, reverse = true)
  int exactness();

  @ServiceSorter(position = 2)
  double cost();

  /** Drops the search that the property {@code search.disabled} names. */
  final class SkipDisabled implements UnaryOperator<Stream<WordSearch>> {
    @Override
    public Stream<WordSearch> apply(Stream<WordSearch> searches) {
      return searches.filter(it -> !it.toString().equals(System.getProperty("search.disabled")));
    }
  }
}
