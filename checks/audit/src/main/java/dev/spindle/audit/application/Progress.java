package dev.spindle.audit.application;

import java.util.concurrent.atomic.AtomicLong;

/** Counts the files that an audit has to read, and has read. Any thread can look at it. */
public final class Progress {
  private final AtomicLong expected = new AtomicLong();
  private final AtomicLong done = new AtomicLong();

  void expect(long files) {
    expected.addAndGet(files);
  }

  void advance(long files) {
    done.addAndGet(files);
  }

  public long expected() {
    return expected.get();
  }

  public long done() {
    return done.get();
  }
}
