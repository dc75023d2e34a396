package dev.spindle.audit.application;

import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.path.Root;
import java.util.ArrayList;
import java.util.List;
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
      List<Future<Jar>> scans = new ArrayList<>();
      roots.forEach(root -> progress.expect(root.archive().count()));
      for (Root root : roots) {
        scans.add(threads.submit(new JarScanner(root, budget, progress)::scan));
      }
      List<Jar> jars = new ArrayList<>();
      for (Future<Jar> scan : scans) {
        jars.add(scan.get());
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
