package dev.spindle;

/** Whether the result that a loader keeps can change. */
public enum Mutability {
  /** The result never changes, and the loader is safe to share between threads. */
  NONE,

  /** The loader has {@code set}, {@code reset} and {@code reload}, and is for one thread. */
  BASIC,

  /** As {@link #BASIC}, but safe to share between threads. Reading takes no lock. */
  CONCURRENT;

  /**
   * Tells whether threads can share a loader of this kind.
   *
   * @return {@code false} for {@link #BASIC} only
   */
  public boolean isThreadSafe() {
    return this != BASIC;
  }
}
