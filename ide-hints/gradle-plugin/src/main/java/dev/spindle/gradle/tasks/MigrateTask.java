package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.FixRun;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gradle.api.GradleException;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Replaces the annotations of other service tools by Spindle's. */
@UntrackedTask(because = "It changes the sources")
public abstract class MigrateTask extends EditTask {
  @TaskAction
  public void migrate() throws IOException, InterruptedException {
    SourceSetCompilation compilation = getCompilation();
    Set<Path> others = compilation.sourcesOfOtherCompilers();
    if (compilation.files().isEmpty() && others.isEmpty()) {
      return;
    }
    FixRun fixes = newRun();
    fixes.noteUnmigrated(others);
    if (!compilation.files().isEmpty()) {
      Outcome outcome = workOut(Job.Kind.MIGRATE, List.of());
      Optional<String> obstacle = compilation.obstacleToGenerator();
      if (obstacle.isPresent() && !outcome.changes().isEmpty()) {
        throw new GradleException(
            "Nothing was migrated here, since %s would keep Spindle's generator from registering the providers"
                .formatted(obstacle.get()));
      }
      fixes.take(outcome, compilation.charset());
    }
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
