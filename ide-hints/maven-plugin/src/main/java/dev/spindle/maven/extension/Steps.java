package dev.spindle.maven.extension;

import dev.spindle.maven.project.Compilation;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stands before and after the steps of other plugins, in the projects that have the extension. */
final class Steps implements Consumer<ExecutionEvent> {
  private static final Logger LOG = LoggerFactory.getLogger(Steps.class);

  private final SharedBuild build;
  private final Map<String, Ending> running = new ConcurrentHashMap<>();
  private final Compiling compiling;

  Steps(SharedBuild build) {
    this.build = build;
    this.compiling = new Compiling(build);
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
        return new Copying(build).before(step, session, project);
      }
      case Compilation.PLUGIN -> {
        return compiling.before(step, session, project);
      }
      case "kotlin-maven-plugin" -> compiling.beforeKotlin(step, session, project);
      case "maven-clean-plugin" -> build.forget(project);
      default -> new PackagerSetup(build, session, project).apply(step);
    }
    return Optional.empty();
  }
}
