package dev.spindle.audit.archive;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Bounds the work for one file and all that is nested in it. Real classes inflate about 3 times.
 */
final class InflationBudget {
  private static final int RATIO = 100;
  private static final int FREE_MEGABYTES = 256;

  private final Place archive;
  private final AtomicLong left;

  InflationBudget(Place archive, long size) {
    this.archive = archive;
    this.left = new AtomicLong(FREE_MEGABYTES * Limit.MEGABYTE + RATIO * size);
  }

  void spend(long bytes) {
    if (left.addAndGet(-bytes) < 0) {
      throw new BadInputException(
          archive,
          "inflates to more than the limit of %d MB plus %d times its size"
              .formatted(FREE_MEGABYTES, RATIO));
    }
  }
}
