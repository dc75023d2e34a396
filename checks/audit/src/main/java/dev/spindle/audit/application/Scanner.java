package dev.spindle.audit.application;

import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.path.Root;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Scans elements side by side. */
public final class Scanner {
  /** Each thread can hold a class file of the largest size, and more would gain little. */
  private static final int MAX_THREADS = 4;

  private final Progress progress;
  private final ServiceFileBudget budget = new ServiceFileBudget();

  public Scanner(Progress progress) {
    this.progress = progress;
  }

  /** The jars are in the order of the roots. */
  public List<Jar> scan(List<Root> roots) {
    ExecutorService threads =
        Executors.newFixedThreadPool(
            Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
    try {
      Map<Root, Future<Jar>> scans = new HashMap<>();
      roots.forEach(root -> progress.expect(root.archive().count()));
      // The largest go first, so that no thread is left alone with one at the end.
      for (Root root :
          roots.stream().sorted(Comparator.comparingInt(one -> -one.archive().count())).toList()) {
        scans.put(root, threads.submit(new JarScanner(root, budget, progress)::scan));
      }
      List<Jar> jars = new ArrayList<>();
      for (Root root : roots) {
        jars.add(Objects.requireNonNull(scans.get(root)).get());
      }
      return jars;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BadInputException("The audit was interrupted");
    } finally {
      threads.shutdownNow();
    }
  }
}
