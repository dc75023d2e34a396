package dev.spindle;

/** How many providers a loader returns, and so its result type for a service {@code S}. */
public enum Quantifier {
  /** The first accepted provider, if any, as an {@code Optional<S>}. */
  OPTIONAL,

  /**
   * The first accepted provider, as an {@code S}. If there is none, the loader makes the {@link
   * ServiceDefinition#fallback() fallback}, or else throws {@link IllegalStateException}.
   */
  SINGLE,

  /** All accepted providers, as an unmodifiable {@code List<S>}. */
  MULTIPLE
}
