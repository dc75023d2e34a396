package dev.spindle.maven.goals;

import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles a project and checks it, even if its pom has never heard of Spindle. */
@Mojo(name = "check", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class CheckAllGoal extends CheckGoal {
  @Override
  void run(SharedBuild build) throws IOException, MojoFailureException {
    if (check(build, forked(), true) == 0 && !project.getPackaging().equals("pom")) {
      getLog().info("Spindle's checks found no error");
    }
  }
}
