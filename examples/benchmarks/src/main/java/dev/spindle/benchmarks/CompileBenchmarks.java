package dev.spindle.benchmarks;

import dev.spindle.benchmarks.Samples.Measurement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Whole compilations, each in a new JVM. */
final class CompileBenchmarks {
  private static final int SERVICES = 200;
  private static final int PROVIDERS = 2000;

  private CompileBenchmarks() {}

  static void generator(Report report) throws IOException, InterruptedException {
    Map<String, Measurement> providers = new LinkedHashMap<>();
    for (Tool tool : Tool.values()) {
      Workload workload =
          new Workload("providers", tool).withProviders(SERVICES, PROVIDERS, unused -> "");
      providers.put(tool.title, () -> compileAndCount(workload, tool));
    }
    report.compare(
        "Compiling 2,000 providers of 200 services", "s", Samples.interleaved(9, providers), true);
  }

  static void loaders(Report report) throws IOException, InterruptedException {
    Map<String, Measurement> loaders = new LinkedHashMap<>();
    loaders.put(Tool.SERVICE_UTIL.title, withLoaders("loaders", Tool.SERVICE_UTIL, ""));
    loaders.put(
        Tool.SPINDLE.title + ", builder = false",
        withLoaders("small-loaders", Tool.SPINDLE, "(builder = false)"));
    loaders.put(Tool.SPINDLE.title, withLoaders("loaders", Tool.SPINDLE, ""));
    report.compare(
        "Compiling 2,000 providers and a loader for each of their 200 services",
        "s",
        Samples.interleaved(21, loaders),
        false);

    report.table("Size of the processor path", "", "kB");
    for (Tool tool : EnumSet.complementOf(EnumSet.of(Tool.NONE))) {
      report.row(
          "%s | %d",
          tool.title,
          tool.processor().stream().mapToLong(jar -> jar.toFile().length()).sum() / 1000);
    }
  }

  private static Measurement withLoaders(String name, Tool tool, String attributes)
      throws IOException {
    String annotation = "@" + tool.definitionPackage() + ".ServiceDefinition" + attributes;
    Workload workload =
        new Workload(name, tool).withProviders(SERVICES, PROVIDERS, unused -> annotation);
    return () -> compileAndCount(workload, tool);
  }

  /** A processor that did not run would win unfairly. */
  private static double compileAndCount(Workload workload, Tool tool)
      throws IOException, InterruptedException {
    double seconds = workload.compile(List.of(), List.of());
    String[] files = workload.folder.resolve("out/META-INF/services").toFile().list();
    if (tool != Tool.NONE && (files == null || files.length != SERVICES)) {
      throw new IllegalStateException(tool.title + " did not write every service file");
    }
    return seconds;
  }

  static void checks(Report report) throws IOException, InterruptedException {
    for (Tool tool : List.of(Tool.SPINDLE, Tool.NONE)) {
      Workload workload =
          new Workload("checks", tool).withProviders(SERVICES, PROVIDERS, unused -> "");
      Map<String, Measurement> builds = new LinkedHashMap<>();
      builds.put(
          tool == Tool.NONE ? "Error Prone's defaults" : "Error Prone's defaults and the generator",
          () -> workload.compile(ErrorProne.ALONE, ErrorProne.options("")));
      if (tool == Tool.NONE) {
        builds.put(
            "with Spindle's checks",
            () -> workload.compile(ErrorProne.WITH_CHECKS, ErrorProne.options("", "-proc:none")));
      }
      builds.put(
          tool == Tool.NONE ? "with Spindle's generator and checks" : "with Spindle's checks",
          () -> workload.compile(ErrorProne.WITH_CHECKS, ErrorProne.options("")));
      report.compare(
          tool == Tool.NONE
              ? "The checks, on 2,200 files without a service"
              : "The checks, on 2,000 providers of 200 services",
          "s",
          Samples.interleaved(tool == Tool.NONE ? 7 : 21, builds),
          false);
    }
  }

  static void scaling(Report report) throws IOException, InterruptedException {
    report.table(
        "Growth for ten times the providers",
        "Project",
        "Build",
        "Seconds",
        "Growth",
        "Peak heap, MB",
        "Growth");
    for (boolean modular : List.of(false, true)) {
      grow(report, modular, Tool.NONE, false);
      grow(report, modular, Tool.SPINDLE, false);
      grow(report, modular, Tool.SPINDLE, true);
    }
  }

  private static void grow(Report report, boolean modular, Tool tool, boolean checks)
      throws IOException, InterruptedException {
    double[] small = cost(modular, modular ? 200 : 2000, tool, checks);
    double[] large = cost(modular, modular ? 2000 : 20_000, tool, checks);
    report.row(
        "%s | %s | %.1f to %.1f | %.2f | %.0f to %.0f | %.2f",
        modular
            ? "200 to 2,000 of one service, in a module"
            : "2,000 to 20,000, ten for each service",
        tool == Tool.NONE ? tool.title : checks ? "generator and checks" : "generator",
        small[0],
        large[0],
        large[0] / small[0],
        small[1],
        large[1],
        large[1] / small[1]);
  }

  /** The median seconds, and the most heap that a collection left in use. */
  private static double[] cost(boolean modular, int providers, Tool tool, boolean checks)
      throws IOException, InterruptedException {
    Workload workload =
        new Workload("scaling", tool)
            .withProviders(modular ? 1 : providers / 10, providers, unused -> "");
    if (modular) {
      workload.withModule(1, providers, false);
    }
    Path log = workload.folder.resolve("gc.log");
    String[] gc = PeakHeap.optionsFor(log).stream().map(one -> "-J" + one).toArray(String[]::new);
    Samples seconds = new Samples();
    Samples heap = new Samples();
    for (int round = 0; round < 3; round++) {
      seconds.add(
          checks
              ? workload.compile(
                  ErrorProne.WITH_CHECKS, ErrorProne.options(ErrorProne.onlySpindle(), gc))
              : workload.compile(List.of(), List.of(gc)));
      heap.add(PeakHeap.megabytesIn(log));
    }
    return new double[] {seconds.median(), heap.median()};
  }
}
