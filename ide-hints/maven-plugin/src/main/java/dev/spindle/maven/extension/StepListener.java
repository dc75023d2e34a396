package dev.spindle.maven.extension;

import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.HandWrittenFiles;
import dev.spindle.maven.session.Outputs;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Follows the steps of other plugins. Only a compiler's ever has its configuration changed. */
record StepListener(SharedBuild build) implements Consumer<ExecutionEvent> {
  private static final int MAX_CAUSES = 10;

  @Override
  public void accept(ExecutionEvent event) {
    MojoExecution step = event.getMojoExecution();
    MavenProject project = event.getProject();
    boolean starts = event.getType() == ExecutionEvent.Type.MojoStarted;
    boolean succeeded = event.getType() == ExecutionEvent.Type.MojoSucceeded;
    if (step == null
        || !(starts || succeeded || event.getType() == ExecutionEvent.Type.MojoFailed)) {
      return;
    }
    String plugin = build.isExtended(project) ? step.getArtifactId() : "";
    boolean compiles =
        plugin.equals(CompilerExecution.PLUGIN) && step.getGoal().matches("compile|testCompile");
    try {
      if (compiles && starts) {
        new CompilerStep(build, event.getSession(), project, step).start();
      } else if (compiles) {
        new CompilerStep(build, event.getSession(), project, step)
            .end(succeeded ? Optional.empty() : Optional.of(textOf(event.getException())));
      } else if (starts) {
        beforeOther(step, event.getSession(), project);
      } else if (plugin.equals(HandWrittenFiles.PLUGIN)) {
        Outputs.afterCopy(build, step, event.getSession(), project);
      }
    } catch (CompilerStep.NoGeneratorException e) {
      throw e;
    } catch (IOException | RuntimeException | LinkageError e) {
      build.warnOf(e, "follow %s:%s in".formatted(step.getArtifactId(), step.getGoal()), project);
    }
  }

  /** The compiler plugin keeps javac's errors in the long message of a cause. */
  private static String textOf(@Nullable Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(MAX_CAUSES)
        .map(
            cause ->
                cause instanceof AbstractMojoExecutionException full
                    ? full.getMessage() + full.getLongMessage()
                    : cause.toString())
        .collect(Collectors.joining("\n"));
  }

  /** Names the search of a project's present source roots for annotations. */
  static String rootsOf(MavenProject project) {
    return project.getId() + project.getCompileSourceRoots() + project.getTestCompileSourceRoots();
  }

  private void beforeOther(MojoExecution step, MavenSession session, MavenProject project)
      throws IOException {
    // A goal that forks a lifecycle, as Javadoc's does, takes the roots that were added there.
    MavenProject built = project.getExecutionProject();
    boolean annotated = false;
    if (build.isExtended(project)
        && !project.getPackaging().equals("pom")
        && !SuppliedAnnotations.areDeclaredBy(project)
        && !step.getGroupId().equals(Artifacts.GROUP)
        && build.isFirstTime(rootsOf(built))) {
      for (boolean test : List.of(false, true)) {
        annotated |=
            build.sources().tracesOf(build.sources().read(session, built, test)).annotations();
      }
    }
    if (build.isExtended(project)) {
      Outputs.removeCopiesOfLedger(build, session, project);
    }
    SuppliedAnnotations.beforeStep(annotated, step, session, project, build.artifacts());
    if (SuppliedAnnotations.areSuppliedTo(project)
        && PublishedPom.isNeededBy(step)
        && build.isFirstTime("publish " + project.getId())) {
      PublishedPom.prepare(session, project);
    }
    if (step.getArtifactId().equals("go-offline-maven-plugin")
        || step.getGoal().matches("go-offline|resolve-plugins")) {
      for (MavenProject one : session.getProjects()) {
        if (build.isExtended(one) && build.isFirstTime("fetch " + one.getId())) {
          fetchTools(session, one);
        }
      }
    }
  }

  /** Everything, since a Dockerfile does this before it has the sources. */
  private void fetchTools(MavenSession session, MavenProject project) throws IOException {
    Artifacts artifacts = build.artifacts();
    for (CompilerExecution compilation :
        build.sources().read(session, project, false).compilations()) {
      artifacts.ofWorker(compilation.jdk().forChecks(), project);
    }
    for (String artifact : List.of(Artifacts.ANNOTATIONS, Artifacts.GENERATOR, Artifacts.CHECKS)) {
      artifacts.ofSpindle(artifact, project);
      artifacts.fetch(
          Artifacts.GROUP, artifact, Artifacts.VERSION, project.getRemoteProjectRepositories());
    }
    if (CompilerVersion.mayBeReplacedIn(project)) {
      artifacts.fetch(
          "org.apache.maven.plugins",
          CompilerExecution.PLUGIN,
          CompilerVersion.NEWER,
          project.getRemotePluginRepositories());
    }
  }
}
