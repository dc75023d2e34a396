package dev.spindle.maven.goals;

import dev.spindle.audit.archive.BadInputException;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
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

  @Inject RepositorySystem system;
  @Inject ToolchainManager toolchains;

  /** Skips the checks and the audit. The generator still runs, or providers would be lost. */
  @Parameter(property = "spindle.skip")
  boolean skip;

  abstract void run(SharedBuild build) throws IOException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      run(SharedBuild.of(session, system, toolchains));
    } catch (IOException e) {
      throw new MojoExecutionException(
          e.getClass() == IOException.class ? e.getMessage() : e.toString(), e);
    } catch (BadInputException | IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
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
