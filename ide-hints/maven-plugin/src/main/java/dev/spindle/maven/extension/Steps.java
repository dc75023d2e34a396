package dev.spindle.maven.extension;

import dev.spindle.hints.build.Traces;
import dev.spindle.maven.output.CompiledOutput;
import dev.spindle.maven.output.HandWrittenFiles;
import dev.spindle.maven.output.Memory;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.Compilation;
import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.FileTree;
import dev.spindle.maven.project.Fingerprint;
import dev.spindle.maven.project.Jdk;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.maven.session.Checks;
import dev.spindle.maven.session.SharedBuild;
import dev.spindle.model.ServiceFolders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stands before and after the steps of other plugins, in the projects that have the extension. */
final class Steps implements Consumer<ExecutionEvent> {
  private static final Logger LOG = LoggerFactory.getLogger(Steps.class);

  /** What to do when a step has ended. */
  private interface Ending {
    void after(boolean succeeded) throws IOException;
  }

  private final SharedBuild build;
  private final Map<String, Ending> running = new ConcurrentHashMap<>();
  private final Map<String, CompiledOutput> outputs = new ConcurrentHashMap<>();

  Steps(SharedBuild build) {
    this.build = build;
  }

  @Override
  public void accept(ExecutionEvent event) {
    MojoExecution step = event.getMojoExecution();
    if (step == null || !build.isExtended(event.getProject())) {
      return;
    }
    String project = event.getProject().getId();
    try {
      if (event.getType() == ExecutionEvent.Type.MojoStarted) {
        before(step, event.getSession(), event.getProject())
            .ifPresent(ending -> running.put(project, ending));
      } else if (event.getType() == ExecutionEvent.Type.MojoSucceeded
          || event.getType() == ExecutionEvent.Type.MojoFailed) {
        Ending ending = running.remove(project);
        if (ending != null) {
          ending.after(event.getType() == ExecutionEvent.Type.MojoSucceeded);
        }
      }
    } catch (IOException e) {
      String message =
          "Spindle failed around %s:%s: %s"
              .formatted(
                  step.getArtifactId(),
                  step.getGoal(),
                  e.getClass() == IOException.class ? e.getMessage() : e);
      // The step's own failure is the one to show.
      if (event.getType() == ExecutionEvent.Type.MojoFailed) {
        LOG.warn("{}", message);
      } else {
        throw new UncheckedIOException(message, e);
      }
    }
  }

  private Optional<Ending> before(MojoExecution step, MavenSession session, MavenProject project)
      throws IOException {
    build.mayChangeClasses(project);
    switch (step.getArtifactId()) {
      case "maven-resources-plugin" -> {
        return copying(step, session, project);
      }
      case Compilation.PLUGIN -> {
        return compiling(step, session, project);
      }
      case "maven-clean-plugin" -> build.forget(project);
      default -> new PackagerSetup(build, session, project).apply(step);
    }
    return Optional.empty();
  }

  private Optional<Ending> copying(MojoExecution step, MavenSession session, MavenProject project)
      throws IOException {
    Configuration configuration = Configuration.of(step.getConfiguration(), session, project);
    boolean ofTests = step.getGoal().equals("testResources");
    Path output =
        configuration
            .child("outputDirectory")
            .text()
            .map(configuration::path)
            .orElse(SourceSet.classesOf(project, ofTests));
    boolean test = output.equals(SourceSet.classesOf(project, true));
    if (configuration.flag("skip", "") || !output.equals(SourceSet.classesOf(project, test))) {
      return Optional.empty();
    }
    Memory memory = build.memoryOf(project, test);
    if (!HandWrittenFiles.areRemembered(memory) && !mayCopyServiceFiles(step, configuration)) {
      return Optional.empty();
    }
    HandWrittenFiles files = new HandWrittenFiles(output, memory, step.getExecutionId());
    return Optional.of(
        succeeded -> {
          if (succeeded) {
            files.merge();
          } else {
            files.restore();
          }
        });
  }

  private static boolean mayCopyServiceFiles(MojoExecution step, Configuration configuration) {
    if (step.getGoal().equals("copy-resources")
        || !configuration.child("resources").children().isEmpty()) {
      return true;
    }
    MavenProject project = configuration.project();
    for (Resource resource :
        step.getGoal().equals("testResources")
            ? project.getTestResources()
            : project.getResources()) {
      if (resource.getTargetPath() != null
          || !ServiceFolders.under(configuration.path(String.valueOf(resource.getDirectory())))
              .isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private Optional<Ending> compiling(MojoExecution step, MavenSession session, MavenProject project)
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
    if (traces.annotations() && compilation.jdk().release() < Jdk.OLDEST) {
      LOG.warn(
          "Spindle's generator needs JDK {} or later, and {} compiles these sources. Use a newer JDK with <release>{}</release>",
          Jdk.OLDEST,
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
                  + (compilation.errorProne().isPresent() ? settings.levels().toString() : ""),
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
