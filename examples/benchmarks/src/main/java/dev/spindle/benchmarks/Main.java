package dev.spindle.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs the benchmarks that the property "only" names, or all, and prints Markdown tables. */
public final class Main {
  private Main() {}

  private interface Benchmark {
    void run(Report report) throws Exception;
  }

  public static void main(String[] args) throws Exception {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("libraries", LibraryBenchmark::run);
    all.put("maven", MavenBenchmark::run);
    all.put("growth", GrowthBenchmark::run);
    all.put("manual", MavenBenchmark::manual);
    all.put("generator", CompileBenchmarks::generator);
    all.put("loaders", CompileBenchmarks::loaders);
    all.put("checks", CompileBenchmarks::checks);
    all.put("scaling", CompileBenchmarks::scaling);
    all.put("startup", FirstLoadBenchmark::run);
    all.put("jmh", LoadedBenchmark::run);
    all.put("editor", EditorBenchmark::run);
    all.put("audit", AuditBenchmark::run);
    all.put("mistakes", MistakeComparison::run);
    String only = System.getProperty("only", "");
    List<String> wanted = only.isEmpty() ? List.copyOf(all.keySet()) : List.of(only.split(","));
    if (!all.keySet().containsAll(wanted)) {
      throw new IllegalArgumentException(
          "-Donly=" + only + " names something that is not among " + all.keySet());
    }
    Report report = new Report();
    System.out.printf(
        "Java %s, %d processors%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String name : wanted) {
      Objects.requireNonNull(all.get(name)).run(report);
    }
    report.writeChart(Path.of("target", "performance.svg"));
  }
}
