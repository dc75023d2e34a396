package dev.spindle.examples.comparator;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** Uses plain ServiceLoader, since an interface that is not ours has no definition. */
public final class Words {
  private Words() {}

  /**
   * Sorts by every registered comparator, each breaking the ties before it. Empty words go last.
   */
  @SuppressWarnings("unchecked") // A service file knows no type arguments; ours are all for String.
  public static List<String> sorted(List<String> words) {
    Comparator<String> order = Comparator.comparing(String::isEmpty);
    for (Comparator<?> next : ServiceLoader.load(Comparator.class)) {
      order = order.thenComparing((Comparator<String>) next);
    }
    return words.stream().sorted(order).toList();
  }
}
