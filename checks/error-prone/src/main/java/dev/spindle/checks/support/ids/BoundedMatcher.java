package dev.spindle.checks.support.ids;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/** Matches a user's pattern with bounded effort, so that no pattern can hang the compiler. */
public final class BoundedMatcher {
  private static final int MAX_READS = 200_000;
  private static final int MAX_SECONDS = 2;

  /** Patterns that ran out of time once. They are left alone for as long as this JVM lives. */
  private static final Set<String> ABANDONED = ConcurrentHashMap.newKeySet();

  private BoundedMatcher() {}

  /** False if the id matches, or if finding out is too costly. */
  public static boolean certainlyRejects(String regex, String id) {
    Optional<ReadyPattern> ready = ReadyPattern.of(regex);
    if (ready.isPresent()) {
      return !ready.get().matches(id);
    }
    if (ABANDONED.contains(regex)) {
      return false;
    }
    // Counting reads stops nearly every runaway match. One that backtracks among empty
    // alternatives reads nothing and cannot be interrupted, so it gets a thread to be left behind.
    FutureTask<Boolean> match =
        new FutureTask<>(() -> !Pattern.compile(regex).matcher(new Metered(id)).matches());
    Thread thread = new Thread(match, "spindle-id-pattern");
    thread.setDaemon(true);
    thread.start();
    try {
      return match.get(MAX_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException invalidOrTooCostly) {
      return false;
    } catch (TimeoutException e) {
      ABANDONED.add(regex);
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static final class Metered implements CharSequence {
    private final String text;
    private int reads;

    Metered(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads > MAX_READS) {
        throw new IllegalStateException("The pattern backtracks too much");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
