package dev.spindle.maven.project;

import dev.spindle.hints.build.Jdk;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.RequirementMatcherFactory;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;

/** Chooses a JDK as the compiler plugin does. */
record Toolchains(Configuration compiler, boolean test, ToolchainManager toolchains) {
  private static final Pattern LOWEST_RELEASE = Pattern.compile("[\\[(]?(?:1\\.)?(\\d{1,3})");

  Jdk jdk() {
    Optional<String> executable = compiler.text("executable", "maven.compiler.executable");
    if (executable.isPresent()) {
      return compiler.flag("fork", "maven.compiler.fork") ? running(executable.get()) : Jdk.RUNNING;
    }
    return matching(compiler.map("jdkToolchain"))
        .or(this::selected)
        .or(this::toBeSelected)
        .orElse(Jdk.RUNNING);
  }

  /** The compiler plugin starts it in the module's folder. It may be on the PATH, or a script. */
  private Jdk running(String executable) {
    Optional<Path> file =
        Optional.of(executable)
            .filter(name -> name.contains("/") || name.contains(File.separator))
            .map(compiler::path);
    return file.flatMap(Jdk::around)
        .or(() -> reportedBy(file.map(Path::toString).orElse(executable)))
        .orElse(Jdk.RUNNING);
  }

  /** Asks once for each module. The answer is kept as text, which all class loaders share. */
  private Optional<Jdk> reportedBy(String command) {
    MavenProject project = compiler.project();
    String key = Artifacts.GROUP + " javac behind " + command;
    if (project.getContextValue(key) == null) {
      project.setContextValue(
          key, Jdk.javacBehind(command, compiler.path("")).map(Path::toString).orElse(""));
    }
    return Optional.of(String.valueOf(project.getContextValue(key)))
        .filter(javac -> !javac.isEmpty())
        .map(Path::of)
        .flatMap(Jdk::around);
  }

  private Optional<Jdk> selected() {
    try {
      return Optional.ofNullable(toolchains.getToolchainFromBuildContext("jdk", compiler.session()))
          .map(this::jdkOf);
    } catch (RuntimeException betweenSteps) {
      // Maven 4 tells that only to a running goal.
      return Optional.empty();
    }
  }

  /** For the time before the toolchains plugin has run. */
  private Optional<Jdk> toBeSelected() {
    return Stream.concat(
            earlier("toolchain").map(goal -> matching(goal.child("toolchains").map("jdk"))),
            earlier("select-jdk-toolchain").map(this::discoveredBy))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Stream<Configuration> earlier(String goal) {
    return Configuration.ofExecutions(
            "maven-toolchains-plugin", Set.of(goal), compiler.session(), compiler.project())
        .entrySet()
        .stream()
        .filter(execution -> Phases.isEarly(execution.getKey(), test))
        .map(Map.Entry::getValue);
  }

  /** That goal also searches the machine. Of a JDK found so, only the release can be foreseen. */
  private Optional<Jdk> discoveredBy(Configuration goal) {
    String version = goal.text("version", "toolchain.jdk.version").orElse("");
    if (version.isEmpty()
        || (goal.text("useJdk", "toolchain.jdk.mode").orElse("IfMatch").equals("IfMatch")
            && RequirementMatcherFactory.createVersionMatcher(System.getProperty("java.version"))
                .matches(version))) {
      return Optional.empty();
    }
    Matcher lowest = LOWEST_RELEASE.matcher(version);
    return matching(Map.of("version", version))
        .or(
            () ->
                Optional.of(lowest)
                    .filter(Matcher::lookingAt)
                    .map(found -> new Jdk(Jdk.RUNNING.home(), Integer.parseInt(found.group(1))))
                    .filter(Jdk::isOld));
  }

  private Optional<Jdk> matching(Map<String, String> wanted) {
    return wanted.isEmpty()
        ? Optional.empty()
        : toolchains.getToolchains(compiler.session(), "jdk", wanted).stream()
            .findFirst()
            .map(this::jdkOf);
  }

  private Jdk jdkOf(Toolchain toolchain) {
    String javac = toolchain.findTool("javac");
    return javac == null ? Jdk.RUNNING : running(javac);
  }
}
