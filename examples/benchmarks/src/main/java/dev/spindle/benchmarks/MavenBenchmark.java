package dev.spindle.benchmarks;

import dev.spindle.benchmarks.Samples.Measurement;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a user waits for: Maven on 30 modules, with the plugin and without it. */
final class MavenBenchmark {
  private static final int FEW = 3;

  private static final String CLEAN = "clean compile";

  private MavenBenchmark() {}

  /** Each build stands beside one of the same sources, whose service files are hand-written. */
  static void run(Report report) throws IOException, InterruptedException {
    for (int withServices : List.of(FEW, Reactor.MODULES)) {
      Reactor plain = new Reactor(Reactor.Setup.NONE, withServices);
      Reactor plugin = new Reactor(Reactor.Setup.PLUGIN, withServices);
      // The first builds download, and leave what the unchanged ones start from.
      plain.time(CLEAN);
      plugin.time(CLEAN);
      // This one archives the classes of the checks' JVM.
      plugin.time(CLEAN);
      for (String goals : List.of("compile", CLEAN)) {
        Map<String, Measurement> builds = new LinkedHashMap<>();
        builds.put("without Spindle", () -> plain.time("--offline " + goals));
        builds.put("with the plugin", () -> plugin.time("--offline " + goals));
        report.compare(
            "mvn %s, services in %d of %d modules".formatted(goals, withServices, Reactor.MODULES),
            "s",
            Samples.interleaved(goals.equals(CLEAN) ? 7 : 11, builds),
            false);
      }
    }
  }

  /** One round tells, since the differences are many times the noise. */
  static void manual(Report report) throws IOException, InterruptedException {
    Map<String, Measurement> builds = new LinkedHashMap<>();
    for (Reactor.Setup setup :
        List.of(Reactor.Setup.NONE, Reactor.Setup.MANUAL, Reactor.Setup.MANUAL_UNFORKED)) {
      Reactor reactor = new Reactor(setup, FEW);
      reactor.time(CLEAN + " --projects m0");
      builds.put(setup.label, () -> reactor.time("--offline " + CLEAN));
    }
    report.compare(
        "mvn clean compile, with -Xplugin:ErrorProne", "s", Samples.interleaved(1, builds), false);
  }
}
