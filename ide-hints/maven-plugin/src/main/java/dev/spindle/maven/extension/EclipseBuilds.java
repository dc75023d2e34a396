package dev.spindle.maven.extension;

import dev.spindle.generator.ide.IdeBuilder;
import dev.spindle.maven.project.HandWrittenFiles;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.maven.session.Outputs;
import dev.spindle.maven.session.SharedBuild;
import dev.spindle.maven.session.Sources;
import java.io.IOException;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;

/**
 * Merges the service files in Eclipse, where m2e runs the resources plugin after each compilation.
 * A goal could not do it: m2e forgets what an extension has bound when the IDE starts again.
 */
public final class EclipseBuilds implements MojoExecutionListener {
  private final RepositorySystem system;
  private final ToolchainManager toolchains;

  public EclipseBuilds(RepositorySystem system, ToolchainManager toolchains) {
    this.system = system;
    this.toolchains = toolchains;
  }

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) {
    if (copiesInEclipse(event) && followsCompiler(event)) {
      try {
        Sources sources = buildOf(event).sources();
        SourceSet set = sources.read(event.getSession(), event.getProject(), isOfTests(event));
        sources.noteCompiled(set);
        new Outputs(buildOf(event), event.getSession(), set).afterOtherCompiler();
      } catch (IOException | RuntimeException e) {
        // The copying has to go on, and the merge after it reports a failure that lasts.
        buildOf(event).warnOf(e, "merge the service files of", event.getProject());
      }
    }
  }

  /** A failure is the only thing that m2e shows, and it stops no other step. */
  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) throws MojoExecutionException {
    if (!copiesInEclipse(event)) {
      return;
    }
    try {
      if (Outputs.afterCopy(
          buildOf(event), event.getExecution(), event.getSession(), event.getProject())) {
        throw new MojoExecutionException(
            "Spindle cannot bring META-INF/services up to date without a compilation, since another processor writes there too, or the classes lie outside the build folder. Run a full build");
      }
      if (followsCompiler(event)) {
        MavenSession session = event.getSession();
        new GeneratorWatch(
                buildOf(event).sources().asCompiled(session, event.getProject(), isOfTests(event)),
                session)
            .requireGenerator();
      }
    } catch (IOException | RuntimeException e) {
      throw new MojoExecutionException(
          "Spindle could not merge the service files: " + SharedBuild.causeOf(e), e);
    }
  }

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}

  private static boolean followsCompiler(MojoExecutionEvent event) {
    return event.getExecution().getGoal().equals("resources") || isOfTests(event);
  }

  private static boolean isOfTests(MojoExecutionEvent event) {
    return event.getExecution().getGoal().equals("testResources");
  }

  /** m2e has one container for the workspace, and names no goals for its own builds. */
  private static boolean copiesInEclipse(MojoExecutionEvent event) {
    return IdeModel.ideOf(event.getSession()).equals(Optional.of(IdeBuilder.ECLIPSE))
        && event.getSession().getGoals().isEmpty()
        && event.getExecution().getArtifactId().equals(HandWrittenFiles.PLUGIN)
        && SpindleExtension.pluginOf(event.getProject()).isPresent();
  }

  private SharedBuild buildOf(MojoExecutionEvent event) {
    return SharedBuild.of(event.getSession(), system, toolchains);
  }
}
