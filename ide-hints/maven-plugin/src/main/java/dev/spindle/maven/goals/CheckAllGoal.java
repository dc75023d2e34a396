package dev.spindle.maven.goals;

import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.Phases;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.maven.session.Checks;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import java.util.Set;
import javax.inject.Inject;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles a project and checks it, even if its pom has never heard of Spindle. */
@Mojo(name = "check", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
@SuppressWarnings("NullAway.Init") // Maven sets the field.
public final class CheckAllGoal extends CheckGoal {
  @Inject LifecycleExecutor lifecycle;

  @Override
  @SuppressWarnings("deprecation") // Only addAttachedArtifact takes an artifact as it is.
  void run() throws IOException, MojoFailureException {
    check(forked(), true);
    SharedBuild build = SharedBuild.of(session, system, toolchains);
    if (!new Checks(build, session, project).haveFoundErrors()
        && !project.getPackaging().equals("pom")) {
      getLog().info("Spindle's checks found no error");
    }
    if (isUnpackedLater()
        || build.sources().isRequiredAsJar(session, project, SourceSet.classesOf(project, false))) {
      // The audit's goal packages without running the tests.
      MojoExecution packaging =
          new MojoExecution(
              execution.getMojoDescriptor().getPluginDescriptor().getMojo("audit"), "check");
      try {
        lifecycle.calculateForkedExecutions(packaging, session);
        lifecycle.executeForkedExecutions(packaging, session);
        forked().getAttachedArtifacts().forEach(project::addAttachedArtifact);
      } catch (Exception e) {
        build.warnOf(e, "package", project);
      }
    }
  }

  /** Whether a later module may unpack this one's archives before it compiles. */
  private boolean isUnpackedLater() {
    Set<String> goals = Set.of("unpack", "unpack-dependencies");
    return session.getProjectDependencyGraph().getDownstreamProjects(project, true).stream()
        .flatMap(
            later ->
                Configuration.ofExecutions("maven-dependency-plugin", goals, session, later)
                    .keySet()
                    .stream())
        .anyMatch(unpacking -> !Phases.isLate(unpacking, true));
  }
}
