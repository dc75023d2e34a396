package dev.spindle.examples.tour.search;

import dev.spindle.ServiceProvider;

/** Each constant of an enum is a provider. */
@ServiceProvider
enum Searches implements WordSearch {
  ANYWHERE(1, 2),
  PREFIX(1, 1),
  WHOLE(2, 1),
  REGEX(3, 9);

  private final int exactness;
  private final double cost;

  Searches(int exactness, double cost) {
    this.exactness = exactness;
    this.cost = cost;
  }

  @Override
  public boolean matches(String word, String query) {
    return switch (this) {
      case ANYWHERE -> word.contains(query);
      case PREFIX -> word.startsWith(query);
      case WHOLE -> word.equals(query);
      case REGEX -> word.matches(query);
    };
  }

  @Override
  public boolean isExperimental() {
    return this == REGEX;
  }

  @Override
  public int exactness() {
    return exactness;
  }

  @Override
  public double cost() {
    return cost;
  }
}
