package dev.spindle.audit.oracle;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.spindle.audit.testing.Workshop;
import dev.spindle.testing.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The real JVMs that the audit is held against. */
final class Jvms {
  static final String PROBE = Probe.class.getName();

  private static final int RUNNING = Runtime.version().feature();
  private static final int MAX_CASES_OF_OTHERS = Integer.getInteger("oracle.others", 60);

  private Jvms() {}

  static Stream<Integer> releases() {
    return Stream.of(RUNNING, 8, 11, 21, 25).distinct();
  }

  /** Skips the test if that JDK is not there. */
  static String homeOf(int release) {
    String variable = "JDK" + release + "_HOME";
    String home = release == RUNNING ? System.getProperty("java.home") : System.getenv(variable);
    assumeTrue(home != null && !home.isEmpty(), variable + " is not set, so it is not tested");
    return home;
  }

  static int casesFor(int release, int cases) {
    return release == RUNNING || release == 25 ? cases : Math.min(cases, MAX_CASES_OF_OTHERS);
  }

  /** The folder of a probe that every JVM can run. */
  static String probeIn(Workshop shop) {
    Path folder = shop.path("probe");
    if (!Files.exists(folder)) {
      Project.javac(
              List.of(Path.of("src/test/java", PROBE.replace('.', '/') + ".java")),
              List.of("--release", "8", "-proc:none", "-d", folder.toString()))
          .assertSucceeded();
    }
    return folder.toString();
  }
}
