package dev.spindle.audit.oracle;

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
