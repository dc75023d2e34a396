package dev.spindle.benchmarks;

import dev.spindle.benchmarks.Samples.Measurement;
import java.io.File;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The first load of 20 providers from a jar, timed inside a new JVM. */
final class FirstLoadBenchmark {
  private static final int PROVIDERS = 20;

  /** Starts vary by a third, so a steady median needs this many. */
  private static final int ROUNDS = 301;

  private static final String LOADER = "ServiceLoader.load()";

  private FirstLoadBenchmark() {}

  static void run(Report report) throws IOException, InterruptedException {
    Map<String, Measurement> loads = new LinkedHashMap<>();
    loads.put(
        "bare ServiceLoader",
        load("bare", Tool.SPINDLE, "", "java.util.ServiceLoader.load(Service.class)"));
    loads.put("Spindle, no pattern", load("none", Tool.SPINDLE, "\"\"", LOADER));
    loads.put(
        "Spindle, ready pattern", load("ready", Tool.SPINDLE, "ServiceId.KEBAB_CASE", LOADER));
    loads.put(
        "Spindle, own pattern", load("own", Tool.SPINDLE, "\"[a-z0-9]+(-[a-z0-9]+)*\"", LOADER));
    loads.put("java-service-util, no pattern", load("none", Tool.SERVICE_UTIL, "\"\"", LOADER));
    loads.put(
        "java-service-util, ready pattern",
        load("ready", Tool.SERVICE_UTIL, "ServiceId.KEBAB_CASE", LOADER));
    loads.put(
        "NetBeans Lookup, no rules",
        load(
            "lookup",
            Tool.NETBEANS,
            "",
            "org.openide.util.Lookup.getDefault().lookupAll(Service.class)"));
    report.compare(
        "First load of 20 providers, with id, filter and sorter",
        "ms",
        Samples.interleaved(ROUNDS, loads),
        true);
  }

  /** Without a pattern expression, the service has no definition. */
  private static Measurement load(String name, Tool tool, String pattern, String providers)
      throws IOException, InterruptedException {
    Workload workload =
        new Workload("startup-" + name, tool).withProviders(1, PROVIDERS, unused -> "");
    if (!pattern.isEmpty()) {
      workload.add(
          "s0/Service.java",
          """
          package s0;
          import %s.*;
          @ServiceDefinition(quantifier = Quantifier.MULTIPLE)
          public interface Service {
            @ServiceId(pattern = %s) String name();
            @ServiceFilter default boolean isAvailable() { return true; }
            @ServiceSorter default int rank() { return name().hashCode() %% 7; }
          }
          """
              .formatted(tool.definitionPackage(), pattern));
    }
    workload.add(
        "s0/Main.java",
        """
        package s0;
        public class Main {
          public static void main(String[] args) {
            long start = System.nanoTime();
            int count = 0;
            for (Service provider : %s) { count++; }
            System.out.println(System.nanoTime() - start);
            System.exit(count == %d ? 0 : 1);
          }
        }
        """
            .formatted(providers, PROVIDERS));
    workload.compile(List.of(), List.of());
    workload.run("jar", List.of("cf", "app.jar", "-C", "out", "."));
    String classPath =
        "app.jar"
            + (tool == Tool.NETBEANS ? File.pathSeparator + Workload.join(tool.library()) : "");
    return () ->
        Long.parseLong(workload.run("java", List.of("-cp", classPath, "s0.Main")).strip()) / 1e6;
  }
}
