package dev.spindle.examples.comparator;

import dev.spindle.ServiceProvider;
import java.util.Comparator;

@ServiceProvider(position = 1)
public final class ShortestFirst implements Comparator<String> {
  /** A comparator that the JDK makes can be a provider too. */
  @ServiceProvider(position = 2)
  static final Comparator<String> THEN_ALPHABETICAL = String.CASE_INSENSITIVE_ORDER;

  @Override
  public int compare(String first, String second) {
    return Integer.compare(first.length(), second.length());
  }
}
