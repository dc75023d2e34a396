package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.FixRun;
import dev.spindle.hints.build.Job;
import java.io.IOException;
import java.util.List;
import org.gradle.api.GradleException;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Replaces the annotations of other service tools by Spindle's. */
@UntrackedTask(because = "It changes the sources")
public abstract class MigrateTask extends EditTask {
  @TaskAction
  public void migrate() throws IOException, InterruptedException {
    if (getCompilation().files().isEmpty()) {
      return;
    }
    FixRun fixes = edit(Job.Kind.MIGRATE, List.of());
    int files = fixes.summarise();
    if (!fixes.summariseMigration()) {
      throw new GradleException("Some sources were not migrated, for the reasons shown above");
    }
    if (files > 0) {
      getLogger()
          .warn(
              "Left for a person: remove the old tool from the script's dependencies, unless it is still used. Then run \"gradle spindleFix build\", since this build has compiled the old sources");
    }
  }
}
