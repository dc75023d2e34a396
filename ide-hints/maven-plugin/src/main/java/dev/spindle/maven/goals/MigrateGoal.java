package dev.spindle.maven.goals;

import dev.spindle.hints.build.FixRun;
import dev.spindle.hints.build.Job;
import dev.spindle.maven.session.Fixes;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Replaces the annotations of other service tools by Spindle's. */
@Mojo(name = "migrate", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@Execute(phase = LifecyclePhase.GENERATE_RESOURCES)
public final class MigrateGoal extends CheckGoal {
  /** Prints the diff, and changes nothing. */
  @Parameter(property = "spindle.dryRun")
  boolean dryRun;

  @Override
  void run() throws IOException, MojoFailureException {
    SharedBuild build = SharedBuild.of(session, system, toolchains);
    FixRun fixes = new Fixes(build, session, forked(), Job.Kind.MIGRATE, dryRun).run();
    int files = fixes.summarise();
    if (!fixes.summariseMigration()) {
      throw new MojoFailureException("Some sources were not migrated, for the reasons shown above");
    }
    if (files > 0) {
      getLog()
          .warn(
              "Left for a person: %sremove the old tool from the pom's dependencies and processor paths, unless it is still used. Then run \"mvn spindle:fix\""
                  .formatted(
                      build.isExtended(project)
                          ? ""
                          : "add spindle-maven-plugin with <extensions>true</extensions>, and "));
    }
  }
}
