package dev.spindle.maven.project;

import dev.spindle.project.BuildOptions;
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
  SUREFIRE("surefire", "test", "2.21", "Test.*|.*(Tests?|TestCase)"),
  FAILSAFE("failsafe", "integration-test", "3.0.0-M5", "IT.*|.*(IT|ITCase)");

  private final String name;
  private final String goal;

  /** The first version that uses the module path. */
  private final String since;

  private final Pattern usualTests;

  TestRunners(String name, String goal, String since, String usualTests) {
    this.since = since;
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
        bound.size() < 2 || !declaresModule(project)
            ? bound
            : bound.stream().filter(runner -> runner.hasTests(session, project)).toList();
    return (busy.isEmpty() ? bound : busy)
        .stream()
            .filter(runner -> runner.usesModulePath(session, project))
            .map(
                runner ->
                    runner.hasSetting(project)
                        ? runner.name
                        : runner.name + BuildOptions.LACKS_SETTING)
            .toList();
  }

  /** Without a module, the runners do not matter enough to search the tests for. */
  private static boolean declaresModule(MavenProject project) {
    return Stream.of(project.getCompileSourceRoots(), project.getTestCompileSourceRoots())
        .flatMap(List::stream)
        .anyMatch(root -> Files.exists(Path.of(root, "module-info.java")));
  }

  private String artifactId() {
    return "maven-" + name + "-plugin";
  }

  private Collection<Configuration> executionsIn(MavenSession session, MavenProject project) {
    return Configuration.ofExecutions(artifactId(), Set.of(goal), session, project).values();
  }

  private boolean isAtLeast(String version, MavenProject project) {
    return Configuration.isAtLeast(
        project.getPlugin("org.apache.maven.plugins:" + artifactId()), version);
  }

  private boolean hasSetting(MavenProject project) {
    return isAtLeast("3.0.0-M2", project);
  }

  /** Tests in Maven's own JVM run on a class path. */
  private boolean usesModulePath(MavenSession session, MavenProject project) {
    return isAtLeast(since, project)
        && executionsIn(session, project).stream()
            .filter(run -> !run.text("forkCount", "forkCount").orElse("").equals("0"))
            .anyMatch(
                run ->
                    !hasSetting(project) || !run.isOff("useModulePath", name + ".useModulePath"));
  }

  private boolean hasTests(MavenSession session, MavenProject project) {
    return executionsIn(session, project).stream()
            .anyMatch(
                run ->
                    Stream.of("includes", "includesFile", "test", "suiteXmlFiles")
                        .anyMatch(choice -> !run.list(choice).isEmpty()))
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
