package dev.spindle.maven.goals;

import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Packages a project without running its tests, and audits the result. */
@Mojo(
    name = "audit",
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@Execute(phase = LifecyclePhase.PACKAGE, lifecycle = "without-tests")
public final class AuditGoal extends PackagedGoal {
  @Override
  void run() throws IOException, MojoFailureException {
    audit(forked(), true);
  }
}
