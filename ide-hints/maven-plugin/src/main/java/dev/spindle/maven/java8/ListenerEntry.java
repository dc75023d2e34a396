package dev.spindle.maven.java8;

import dev.spindle.hints.java8.OldJvm;
import dev.spindle.maven.extension.EclipseBuilds;
import javax.inject.Inject;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;

/** Is told of each step of a project that has the extension. */
public final class ListenerEntry implements MojoExecutionListener {
  private final MojoExecutionListener listener;

  @Inject
  public ListenerEntry(RepositorySystem system, ToolchainManager toolchains) {
    this.listener = OldJvm.isRunning() ? new OldJvmWatch() : new EclipseBuilds(system, toolchains);
  }

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
    listener.beforeMojoExecution(event);
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) throws MojoExecutionException {
    listener.afterMojoExecutionSuccess(event);
  }

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {
    listener.afterExecutionFailure(event);
  }
}
