package dev.spindle.gradletests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.spindle.testing.Build;
import dev.spindle.testing.Command;
import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An installed Gradle. Its daemons have a user home of the tests' own, and end with the tests. */
record Distribution(Path launcher) {
  private static final Path USER_HOME = Path.of("target/gradle-home").toAbsolutePath();
  private static final Map<String, Distribution> BY_VARIABLE = new ConcurrentHashMap<>();

  /** The one that this run of the tests is for. */
  static Distribution tested() {
    return at(System.getProperty("gradle.variable"));
  }

  /** Skips the test if the environment variable is not set. */
  static Distribution at(String variable) {
    String home = System.getenv(variable);
    assumeTrue(home != null, variable + " is not set, so that Gradle is not tested");
    return BY_VARIABLE.computeIfAbsent(variable, unused -> start(Path.of(home, "bin", "gradle")));
  }

  private static Distribution start(Path launcher) {
    // Every daemon may compile with Error Prone, and none lives long enough to optimise.
    String options =
        String.join(" ", new Project(Manual.CHECKOUT).read(".mvn/jvm.config").lines().toList());
    new Project(USER_HOME)
        .write(
            "gradle.properties",
            """
            org.gradle.jvmargs=-Xmx2g -XX:MaxMetaspaceSize=2g -XX:ReservedCodeCacheSize=256m %s
            org.gradle.java.installations.auto-download=false
            org.gradle.java.installations.fromEnv=JDK8_HOME,JDK11_HOME,JDK25_HOME
            org.gradle.daemon.idletimeout=600000
            kotlin.compiler.execution.strategy=in-process
            """
                .formatted(options));
    Distribution gradle = new Distribution(launcher);
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> gradle.run(USER_HOME, List.of("--stop"))));
    return gradle;
  }

  /** A deprecation that Spindle's own classes cause fails the test. */
  Build run(Path folder, List<String> arguments) {
    List<String> command =
        new ArrayList<>(List.of(launcher.toString(), "--console=plain", "--warning-mode=all"));
    command.add("-Dorg.gradle.deprecation.trace=true");
    command.addAll(arguments);
    Build build =
        Command.run(
            folder,
            Map.of(
                "GRADLE_USER_HOME", USER_HOME.toString(),
                "JAVA_HOME", System.getProperty("java.home"),
                "GRADLE_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"),
            command);
    assertThat(build.output())
        .doesNotContainPattern(
            "deprecated.*\\R(\\tat (org\\.gradle|java|jdk)\\S+\\(.*\\R)*+\\tat dev\\.spindle");
    return build;
  }
}
