package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.CheckChoices;
import dev.spindle.hints.build.FixRun;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Applies the safe fixes to one source set. It compiles a copy, so javac need not pass. */
@UntrackedTask(because = "It changes the sources")
public abstract class FixTask extends CompilationTask {
  @Input
  public abstract Property<Boolean> getDryRun();

  /** The checks whose fixes are applied even where they are a choice, with commas. */
  @Input
  public abstract Property<String> getChosen();

  @Override
  List<String> chosen() {
    return CheckChoices.chosenBy(getChosen().get());
  }

  @TaskAction
  public void fix() throws IOException, InterruptedException {
    if (getCompilation().files().isEmpty()
        || (chosen().isEmpty() && !getCompilation().needsChecks())) {
      return;
    }
    try {
      FixRun fixes = new FixRun(Path.of(getRoot().get()), getDryRun().get(), Adapters.logOf(this));
      fixes.take(run(Job.Kind.FIX, getCompilation().record()), getCompilation().charset());
      fixes.summarise();
    } finally {
      Scratch.delete(getTemporaryDir().toPath());
    }
  }
}
