package dev.spindle.maven.extension;

import dev.spindle.hints.build.Traces;
import dev.spindle.hints.build.Worker;
import dev.spindle.maven.output.CompiledOutput;
import dev.spindle.maven.output.Memory;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.Compilation;
import dev.spindle.maven.project.FileTree;
import dev.spindle.maven.project.Fingerprint;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.maven.session.Checks;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stands around the steps that compile. */
final class Compiling {
  private static final Logger LOG = LoggerFactory.getLogger(Compiling.class);

  private final SharedBuild build;
  private final Map<String, CompiledOutput> outputs = new ConcurrentHashMap<>();

  Compiling(SharedBuild build) {
    this.build = build;
  }

  /**
   * kapt processes all sources every time, but would keep an entry for the sake of a stale class.
   */
  void beforeKotlin(MojoExecution step, MavenSession session, MavenProject project)
      throws IOException {
    if (step.getGoal().endsWith("kapt")) {
      SourceSet set = build.read(session, project, step.getGoal().startsWith("test"));
      if (set.hasKapt(session)) {
        CompiledOutput.removeGeneratedEntries(set.classes());
      }
    }
  }

  Optional<Ending> before(MojoExecution step, MavenSession session, MavenProject project)
      throws IOException {
    boolean test = step.getGoal().equals("testCompile");
    String id = step.getExecutionId();
    if (!test && !step.getGoal().equals("compile")) {
      return Optional.empty();
    }
    SourceSet set = build.read(session, project, test);
    // From the command line, the goal has an id of its own, and the plugin's configuration.
    Optional<Compilation> found =
        set.compilations().stream()
            .filter(one -> one.id().equals(id))
            .findFirst()
            .or(
                () ->
                    set.compilations().stream()
                        .filter(one -> id.equals("default-cli"))
                        .findFirst());
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Compilation compilation = found.get();
    CheckSettings settings = CheckSettings.of(session, project);
    Memory memory = build.memoryOf(project, test);
    Traces traces = memory.tracesOf(set);
    if (traces.annotations() && compilation.jdk().release() < Worker.OLDEST_JDK) {
      LOG.warn(
          "Spindle's generator needs JDK {} or later, and {} compiles these sources. Use a newer JDK with <release>{}</release>",
          Worker.OLDEST_JDK,
          compilation.jdk().home(),
          compilation.jdk().release());
    }
    CompiledOutput output = outputs.get(project.getId() + test);
    if (output == null || set.compilations().get(0).id().equals(compilation.id())) {
      output =
          new CompiledOutput(
              set,
              memory,
              settings.skip()
                  + (compilation.errorProne().isPresent()
                      ? settings.choices().levels().toString()
                      : ""),
              set.hasKapt(session));
      outputs.put(project.getId() + test, output);
    }
    if (output.isAfresh()
        && traces.services()
        && !settings.skip()
        && !set.sourcesOf(compilation).isEmpty()) {
      build.workerFor(compilation, settings);
    }
    new CompilerSetup(build.artifacts(), set, compilation, settings)
        .apply(step, traces.annotations());
    output.starting(compilation);
    return Optional.of(endOf(output, set, compilation, session));
  }

  private Ending endOf(
      CompiledOutput output, SourceSet set, Compilation compilation, MavenSession session)
      throws IOException {
    String before = stampOf(compilation);
    return succeeded -> {
      output.ended(compilation, succeeded);
      build.isFirstTime(Checks.ended(compilation));
      if (!succeeded || !before.equals(stampOf(compilation))) {
        build.isFirstTime(Checks.javacRan(compilation));
      }
      if (!succeeded) {
        new Checks(build, session, set.project()).afterFailure(set, compilation);
      }
    };
  }

  /** Only where Error Prone runs does it matter whether javac did. */
  private static String stampOf(Compilation compilation) throws IOException {
    return compilation.errorProne().isPresent()
        ? new Fingerprint().add(FileTree.of(compilation.output())).text()
        : "";
  }
}
