package dev.spindle.maven.goals;

import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Audits what was packaged. The extension runs this last in the phase verify. */
@Mojo(
    name = "audit-package",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class AuditPackageGoal extends PackagedGoal {
  @Override
  void run() throws IOException, MojoFailureException {
    audit(project, false);
  }
}
