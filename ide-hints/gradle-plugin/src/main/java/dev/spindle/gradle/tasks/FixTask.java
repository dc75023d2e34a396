package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.CheckChoices;
import dev.spindle.hints.build.FixRun;
import dev.spindle.hints.build.Job;
import java.io.IOException;
import java.util.List;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Applies the safe fixes. */
@UntrackedTask(because = "It changes the sources")
public abstract class FixTask extends EditTask {
  /** The checks whose fixes are applied even where they are a choice, with commas. */
  @Input
  public abstract Property<String> getChosen();

  @TaskAction
  public void fix() throws IOException, InterruptedException {
    List<String> chosen = CheckChoices.chosenBy(getChosen().get());
    if (getCompilation().files().isEmpty()
        || (chosen.isEmpty() && !getCompilation().needsChecks())) {
      return;
    }
    FixRun fixes = newRun();
    fixes.take(workOut(Job.Kind.FIX, chosen), getCompilation().charset());
    int changed = fixes.summarise();
    getCompilation().noteOnUnbuilt().ifPresent(getLogger()::lifecycle);
    if (changed > 0 && !getDryRun().get() && getCompilation().getHasKapt().get()) {
      getLogger().warn("kapt ran before these changes, so build again");
    }
  }
}
