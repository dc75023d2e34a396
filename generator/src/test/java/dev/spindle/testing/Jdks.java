package dev.spindle.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The JDKs beside the one that runs the tests. */
public final class Jdks {
  private Jdks() {}

  /** Skips the test if that JDK is not there. */
  public static String homeOf(int release) {
    String variable = "JDK" + release + "_HOME";
    String home =
        release == Runtime.version().feature()
            ? System.getProperty("java.home")
            : System.getenv(variable);
    assumeTrue(home != null && !home.isEmpty(), variable + " is not set, so it is not tested");
    return home;
  }

  /** Runs its launcher. */
  public static Build java(int release, Path folder, String... arguments) {
    List<String> command = new ArrayList<>(List.of(homeOf(release) + "/bin/java"));
    command.addAll(List.of(arguments));
    return Command.run(folder, Map.of(), command);
  }
}
