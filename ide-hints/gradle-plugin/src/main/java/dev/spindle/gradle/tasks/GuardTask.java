package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.Job;
import dev.spindle.project.BuildOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gradle.api.Task;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/**
 * Runs the checks in a build that has not asked for them, if the generator had to pass over a
 * declaration. That build would otherwise run or ship a program without the provider.
 */
@DisableCachingByDefault(because = "It produces nothing")
public abstract class GuardTask extends InspectTask {
  /** It lets the task be up to date where the finding is suppressed. */
  @OutputFile
  public abstract RegularFileProperty getPassed();

  public static final class IsFlawed implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      SourceSetCompilation compilation = ((GuardTask) task).getCompilation();
      Path generated =
          Adapters.pathOf(compilation.getSourceOutput().orElse(compilation.getClassOutput()));
      return Files.exists(generated.resolve(BuildOptions.FLAW_MARK));
    }
  }

  @TaskAction
  public void guard() throws IOException, InterruptedException {
    CheckTask.printAndJudge(
        run(Job.Kind.CHECK, getCompilation().recordWithSpindle(), List.of()).messagesAndObstacles(),
        this);
    Files.write(Adapters.pathOf(getPassed()), new byte[0]);
  }
}
