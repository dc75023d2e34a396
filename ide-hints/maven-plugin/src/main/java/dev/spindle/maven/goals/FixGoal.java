package dev.spindle.maven.goals;

import dev.spindle.hints.build.Job;
import dev.spindle.maven.session.Fixes;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Applies every safe fix, in sources and in service files, until none is left. */
@Mojo(name = "fix", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@Execute(phase = LifecyclePhase.GENERATE_RESOURCES)
public final class FixGoal extends CheckGoal {
  /** Prints the diff, and changes nothing. */
  @Parameter(property = "spindle.dryRun")
  boolean dryRun;

  /** The checks whose fixes are applied even where they are a choice, with commas. */
  @Parameter(property = "spindle.choose")
  String choose = "";

  @Override
  void run() throws IOException {
    SharedBuild build = SharedBuild.of(session, system, toolchains);
    new Fixes(build, session, forked(), Job.Kind.FIX, dryRun).run().summarise();
  }
}
