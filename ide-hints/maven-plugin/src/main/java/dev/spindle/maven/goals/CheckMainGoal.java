package dev.spindle.maven.goals;

import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Checks the main sources. The extension runs this after they are compiled. */
@Mojo(
    name = "check-main",
    defaultPhase = LifecyclePhase.COMPILE,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CheckMainGoal extends CheckGoal {
  @Override
  void run() throws IOException, MojoFailureException {
    check(project, false);
  }
}
