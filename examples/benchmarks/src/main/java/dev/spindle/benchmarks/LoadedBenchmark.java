package dev.spindle.benchmarks;

import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Reading a loader that has loaded, under JMH. */
public class LoadedBenchmark {

  /**
   * Another thread holds the loaders' locks throughout, so a read that took one would never end.
   */
  @State(Scope.Benchmark)
  public static class Locked {
    final SubjectLoader loader = new SubjectLoader();
    final PeerLoader peer = new PeerLoader();

    @Setup
    public void holdLocks() throws InterruptedException {
      SubjectLoader.Shared.get();
      CountDownLatch held = new CountDownLatch(1);
      Thread holder = new Thread(() -> hold(held));
      holder.setDaemon(true);
      holder.start();
      held.await();
    }

    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // It is the singleton's lock.
    private void hold(CountDownLatch held) {
      synchronized (loader) {
        synchronized (SubjectLoader.Shared.class) {
          held.countDown();
          new Semaphore(0).acquireUninterruptibly();
        }
      }
    }
  }

  @State(Scope.Thread)
  public static class Filled {
    @Param({"10", "1000"})
    public int providers;

    final SubjectLoader loader = new SubjectLoader();
    private String[] ids = {};
    private int next;

    @Setup
    public void fill() {
      ids = IntStream.range(0, providers).mapToObj(i -> "provider-" + i).toArray(String[]::new);
      // Copies, so that a look-up has to compare characters.
      loader.set(
          Stream.of(ids)
              .map(id -> String.valueOf(id.toCharArray()))
              .<Subject>map(id -> () -> id)
              .toList());
    }

    String nextId() {
      next = next + 1 == ids.length ? 0 : next + 1;
      return ids[next];
    }
  }

  @Benchmark
  public Object get(Locked state) {
    return state.loader.get();
  }

  @Benchmark
  public Object getOfSingleton(Locked state) {
    return SubjectLoader.Shared.get();
  }

  @Benchmark
  public Object getOfJavaServiceUtil(Locked state) {
    return state.peer.get();
  }

  @Benchmark
  public Object getById(Filled state) {
    return state.loader.getById(state.nextId()).orElseThrow();
  }

  /** What a user of any peer has to write. */
  @Benchmark
  public Object searchTheList(Filled state) {
    String id = state.nextId();
    for (Subject provider : state.loader.get()) {
      if (provider.id().equals(id)) {
        return provider;
      }
    }
    throw new NoSuchElementException(id);
  }

  static void run(Report report) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(LoadedBenchmark.class.getName())
        .addProfiler(GCProfiler.class)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    options.mode(Mode.AverageTime).timeUnit(TimeUnit.NANOSECONDS).forks(2);
    options.warmupIterations(3).warmupTime(TimeValue.milliseconds(400));
    options.measurementIterations(5).measurementTime(TimeValue.milliseconds(400));
    report.table("Reading a loaded loader", "", "Providers", "ns", "Error", "Bytes allocated");
    for (RunResult result : new Runner(options.build()).run()) {
      report.row(
          "%s | %s | %.2f | %.2f | %.2f",
          result.getPrimaryResult().getLabel(),
          Objects.requireNonNullElse(result.getParams().getParam("providers"), ""),
          result.getPrimaryResult().getScore(),
          result.getPrimaryResult().getScoreError(),
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
              .getScore());
    }
  }
}
