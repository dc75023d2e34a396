package dev.spindle.maven.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Tells which of Maven's plugins would run a module's tests on the module path. */
enum TestRunners {
  SUREFIRE("surefire", "test", "Test.*|.*(Tests?|TestCase)"),
  FAILSAFE("failsafe", "integration-test", "IT.*|.*(IT|ITCase)");

  private final String name;
  private final String goal;
  private final Pattern usualTests;

  TestRunners(String name, String goal, String usualTests) {
    this.name = name;
    this.goal = goal;
    this.usualTests = Pattern.compile("(" + usualTests + ")\\.\\w+");
  }

  static List<String> onModulePath(MavenSession session, MavenProject project) {
    List<TestRunners> bound =
        Stream.of(values())
            .filter(runner -> !runner.executionsIn(session, project).isEmpty())
            .toList();
    List<TestRunners> busy =
        bound.size() < 2
            ? bound
            : bound.stream().filter(runner -> runner.hasTests(session, project)).toList();
    return (busy.isEmpty() ? bound : busy)
        .stream()
            .filter(runner -> runner.usesModulePath(session, project))
            .map(runner -> runner.name)
            .toList();
  }

  private String artifactId() {
    return "maven-" + name + "-plugin";
  }

  private Collection<Configuration> executionsIn(MavenSession session, MavenProject project) {
    return Configuration.ofExecutions(artifactId(), Set.of(goal), session, project).values();
  }

  /** Both have known it since 2.21. */
  private boolean usesModulePath(MavenSession session, MavenProject project) {
    return Configuration.isAtLeast(
            project.getPlugin("org.apache.maven.plugins:" + artifactId()), "2.21")
        && executionsIn(session, project).stream()
            .anyMatch(run -> !run.isOff("useModulePath", name + ".useModulePath"));
  }

  private boolean hasTests(MavenSession session, MavenProject project) {
    return executionsIn(session, project).stream().anyMatch(run -> !run.list("includes").isEmpty())
        || project.getTestCompileSourceRoots().stream()
            .anyMatch(root -> hasUsualTest(Path.of(root)));
  }

  private boolean hasUsualTest(Path root) {
    try (Stream<Path> files = Files.walk(root)) {
      return files.anyMatch(
          file -> usualTests.matcher(String.valueOf(file.getFileName())).matches());
    } catch (IOException | UncheckedIOException absent) {
      return false;
    }
  }
}
