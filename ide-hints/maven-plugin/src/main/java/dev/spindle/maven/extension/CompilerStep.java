package dev.spindle.maven.extension;

import dev.spindle.hints.build.RealPaths;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.Processors;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.maven.session.Checks;
import dev.spindle.maven.session.OldCompiler;
import dev.spindle.maven.session.Outputs;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** One step of the compiler plugin, in a project that has the extension. */
record CompilerStep(
    SharedBuild build, MavenSession session, MavenProject project, MojoExecution step) {

  /** The one failure that stops a build, as it would by hand: to go on would lose providers. */
  static final class NoGeneratorException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoGeneratorException(Exception cause) {
      super("Spindle cannot add its generator: " + SharedBuild.causeOf(cause), cause);
    }
  }

  void start() throws IOException {
    // Until the sources are read, the pom has to tell whether providers are at stake.
    boolean annotated = SuppliedAnnotations.areDeclaredBy(project);
    SourceSet set;
    String settings;
    boolean generatesAnnotations;
    OldCompiler old;
    try {
      set = build.sources().read(session, project, isOfTests());
      build.sources().noteCompiled(set);
      Optional<Processors> processors =
          compilationIn(set).map(planned -> asConfigured(planned, set));
      if (processors.isEmpty()) {
        return;
      }
      List<Path> sources = set.sourcesOf(processors.get().compilation());
      annotated =
          !Collections.disjoint(Set.copyOf(build.sources().tracesOf(set).annotated()), sources);
      generatesAnnotations =
          !sources.isEmpty() && build.sources().mayGenerateAnnotations(processors.get());
      annotated |= generatesAnnotations;
      old = new OldCompiler(build, set, processors.get().compilation());
      settings = configure(processors.get(), annotated, old) + old.fingerprint();
    } catch (IOException | RuntimeException e) {
      if (annotated) {
        throw new NoGeneratorException(e);
      }
      throw e;
    }
    // A goal of the command line is one execution, and the others' generated sources must stay.
    new Outputs(build, session, set)
        .beforeCompiler(
            Optional.of(settings)
                .filter(unused -> isFollowedByGoals() || set.compilations().size() == 1),
            generatesAnnotations);
    old.beforeCompiler();
  }

  private Processors asConfigured(CompilerExecution planned, SourceSet set) {
    new Checks(build, session, project).noteStarted(planned, false);
    Configuration configuration = Configuration.of(step.getConfiguration(), session, project);
    return new Processors(
        build.artifacts(),
        set,
        CompilerExecution.of(
            planned.id(), isOfTests(), configuration, build.sources().toolchains()));
  }

  /** Returns whether the checks follow. */
  private boolean configure(Processors processors, boolean annotated, OldCompiler old)
      throws IOException {
    SuppliedAnnotations.beforeStep(annotated, step, session, project, build.artifacts());
    SourceSet set = processors.set();
    CompilerExecution compilation = processors.compilation();
    CheckSettings settings = CheckSettings.of(session, project);
    Checks checks = new Checks(build, session, project);
    CompilerSetup setup =
        new CompilerSetup(
            processors,
            settings,
            isFollowedByGoals() && checks.prepare(set, compilation, settings),
            compilation.classes().equals(set.classes())
                && RealPaths.isBelowWithoutLink(set.classes(), SourceSet.buildFolderOf(project)));
    if (processors.needRelay(annotated)) {
      old.generate(settings, step.getExecutionId());
      setup.applyRelay(step, old.folder());
    } else {
      setup.apply(step, annotated);
    }
    checks.noteStarted(compilation, setup.runsChecks());
    return setup.checksFollow();
  }

  private boolean isFollowedByGoals() {
    return step.getLifecyclePhase() != null;
  }

  void end(Optional<String> failure) throws IOException {
    SourceSet set = build.sources().asCompiled(session, project, isOfTests());
    if (failure.isEmpty() && compilationIn(set).isPresent()) {
      try {
        new OldCompiler(build, set, compilationIn(set).get()).afterSuccess();
      } catch (IOException | RuntimeException e) {
        throw new NoGeneratorException(e);
      }
    }
    new Outputs(build, session, set).afterCompiler();
    if (failure.isPresent() && compilationIn(set).isPresent()) {
      new Checks(build, session, project)
          .afterFailure(set, compilationIn(set).get(), failure.get());
    }
  }

  private boolean isOfTests() {
    return step.getGoal().equals("testCompile");
  }

  /** None if it is skipped. From the command line, the goal stands for the first execution. */
  private Optional<CompilerExecution> compilationIn(SourceSet set) {
    String id = step.getExecutionId();
    return set.compilations().stream()
        .filter(one -> id.equals(one.id()) || id.equals("default-cli"))
        .findFirst();
  }
}
