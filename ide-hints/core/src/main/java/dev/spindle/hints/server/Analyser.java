package dev.spindle.hints.server;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.spindle.hints.Hint;
import dev.spindle.hints.mirror.BuildAnalysis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Decides when to analyse. All analysis runs on its one thread. */
final class Analyser {
  private static final System.Logger LOG = System.getLogger(Analyser.class.getName());
  private static final long DEBOUNCE_MILLIS = 75;

  /** After this long without an event, the disk is looked at and full passes get their turn. */
  private static final long IDLE_MILLIS = 2000;

  private final Documents documents;
  private final Builds builds;
  private final Client client;
  private final Path scratch;
  private final Thread thread = new Thread(null, this::work, "spindle-analyser", 64 << 20);

  // These two are written under the lock, but read without it to cancel a pass.
  private volatile long events;
  private volatile boolean stopped;

  @GuardedBy("this")
  private long answered;

  @GuardedBy("this")
  private long lastEventNanos;

  @GuardedBy("this")
  private final Set<Path> saved = new HashSet<>();

  @GuardedBy("this")
  private CompletableFuture<List<Hint>> current = CompletableFuture.completedFuture(List.of());

  Analyser(Documents documents, Builds builds, Client client, Path scratch) {
    this.documents = documents;
    this.builds = builds;
    this.client = client;
    this.scratch = scratch;
    thread.setDaemon(true);
    thread.start();
  }

  synchronized void changed() {
    events = events + 1;
    lastEventNanos = System.nanoTime();
    if (current.isDone()) {
      current = new CompletableFuture<>();
    }
    notifyAll();
  }

  synchronized void saved(Optional<Path> file) {
    file.ifPresent(saved::add);
    changed();
  }

  /** The hints, once they have caught up with every event so far. */
  synchronized CompletableFuture<List<Hint>> currentHints() {
    return current;
  }

  /** Lets a running pass end, so that it does not write to scratch space that is being deleted. */
  void stop() {
    synchronized (this) {
      stopped = true;
      current.complete(List.of());
      notifyAll();
    }
    try {
      thread.join(IDLE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    try {
      for (long seen = awaitTurn(); !stopped; seen = awaitTurn()) {
        try {
          analyse(seen);
        } catch (CancellationException superseded) {
          // The event that cancelled it has a turn of its own.
        } catch (RuntimeException e) {
          LOG.log(System.Logger.Level.ERROR, "Analysis failed", e);
          publish(seen, List.of(), List.of(), Map.of());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      builds.close();
    }
  }

  /** Waits until events have paused, or until there has been none for a while. */
  private synchronized long awaitTurn() throws InterruptedException {
    long idleUntil = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(IDLE_MILLIS);
    while (true) {
      long until =
          events == answered
              ? idleUntil
              : lastEventNanos + TimeUnit.MILLISECONDS.toNanos(DEBOUNCE_MILLIS);
      long remaining = until - System.nanoTime();
      if (remaining <= 0 || stopped) {
        return events;
      }
      TimeUnit.NANOSECONDS.timedWait(this, remaining);
    }
  }

  private void analyse(long seen) {
    boolean idle = isAnswered(seen);
    Map<Path, Documents.Document> open = documents.snapshot();
    Map<Path, String> unsaved = Documents.unsaved(open);
    List<Hint> hints = new ArrayList<>();
    List<Hint> toShow = new ArrayList<>();
    for (RecordedBuild build : builds.covering(open.keySet(), idle, this::changed)) {
      try {
        BuildAnalysis analysis = build.analysis(scratch);
        analysis.update(unsaved, idle, () -> events != seen || stopped);
        List<Hint> found = analysis.hints();
        hints.addAll(found);
        toShow.addAll(IdeMarkers.notShown(found, build.owned.build()));
      } catch (CancellationException e) {
        throw e;
      } catch (IOException
          | RuntimeException
          | LinkageError
          | AssertionError
          | StackOverflowError
          | ServiceConfigurationError e) {
        LOG.log(System.Logger.Level.WARNING, "Analysis failed", e);
        client.warnOnce(
            "Spindle could not analyse %s with Java %s: %s",
            String.join(", ", build.owned.build().sourceRoots()), Runtime.version().feature(), e);
      }
    }
    publish(seen, hints, toShow, open);
  }

  private synchronized boolean isAnswered(long seen) {
    return answered == seen;
  }

  /** Results for a text that has changed since are dropped. Fixes are offered for all hints. */
  private void publish(
      long seen, List<Hint> hints, List<Hint> toShow, Map<Path, Documents.Document> open) {
    CompletableFuture<List<Hint>> waiting;
    Set<Path> repeated;
    synchronized (this) {
      if (events != seen || stopped) {
        return;
      }
      answered = seen;
      waiting = current;
      current = CompletableFuture.completedFuture(hints);
      repeated = Set.copyOf(saved);
      saved.clear();
    }
    client.publish(toShow, open, repeated);
    waiting.complete(hints);
  }
}
