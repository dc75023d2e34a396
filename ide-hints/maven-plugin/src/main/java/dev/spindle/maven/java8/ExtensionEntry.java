package dev.spindle.maven.java8;

import dev.spindle.hints.java8.OldJvm;
import dev.spindle.maven.extension.SpindleExtension;
import javax.inject.Inject;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;

/** What {@code <extensions>true</extensions>} starts. */
public final class ExtensionEntry extends AbstractMavenLifecycleParticipant {
  private final RepositorySystem system;
  private final ToolchainManager toolchains;

  @Inject
  public ExtensionEntry(RepositorySystem system, ToolchainManager toolchains) {
    this.system = system;
    this.toolchains = toolchains;
  }

  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    if (!OldJvm.isRunning()) {
      new SpindleExtension(system, toolchains).afterProjectsRead(session);
    }
  }
}
