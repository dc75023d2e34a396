package dev.spindle.maven.goals;

import dev.spindle.hints.build.BadSettingException;
import dev.spindle.hints.java8.OldJvm;
import dev.spindle.maven.extension.GoalBindings;
import dev.spindle.maven.java8.OldJvmWatch;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;

/** What all goals have. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class SpindleGoal extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Inject RepositorySystem system;
  @Inject ToolchainManager toolchains;

  /** Skips the checks and the audit. The generator still runs, or providers would be lost. */
  @Parameter(property = "spindle.skip")
  boolean skip;

  /** Whose rules hold for a service's files: each is own:SERVICE or ServiceLoader:SERVICE. */
  @Parameter(property = "spindle.readBy")
  List<String> readBy = new ArrayList<>();

  abstract void run() throws IOException, MojoFailureException;

  /** What it does to a project, as in "could not check app". */
  abstract String task();

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (OldJvm.isRunning()) {
      OldJvmWatch.passOver(execution, session, project);
      return;
    }
    SharedBuild build = SharedBuild.of(session, system, toolchains);
    try {
      run();
    } catch (IOException | RuntimeException | LinkageError e) {
      if (e instanceof BadSettingException) {
        throw new MojoFailureException(e.getMessage(), e);
      }
      if (isNamed()) {
        throw new MojoExecutionException(SharedBuild.causeOf(e), e);
      }
      build.warnOf(e, task(), project);
    }
  }

  /** Whether the command line or the pom asks for this goal. If not, the extension has bound it. */
  boolean isNamed() {
    return execution.getSource() == MojoExecution.Source.CLI
        || !GoalBindings.isBound(project, execution.getExecutionId());
  }

  /**
   * The copy of the project that a goal's forked lifecycle has built. Later modules resolve the
   * original, which is told here how far the copy has come.
   */
  MavenProject forked() {
    MavenProject copy = project.getExecutionProject();
    if (copy.getArtifact().getFile() != null) {
      project.getArtifact().setFile(copy.getArtifact().getFile());
    }
    project.addLifecyclePhase("compile");
    project.addLifecyclePhase("test-compile");
    copy.setArtifacts(project.getArtifacts());
    return copy;
  }
}
