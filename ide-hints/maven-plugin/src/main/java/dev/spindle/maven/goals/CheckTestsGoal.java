package dev.spindle.maven.goals;

import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Checks the test sources. The extension runs this after they are compiled. */
@Mojo(
    name = "check-tests",
    defaultPhase = LifecyclePhase.TEST_COMPILE,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class CheckTestsGoal extends CheckGoal {
  @Override
  void run() throws IOException, MojoFailureException {
    check(project, true);
  }
}
