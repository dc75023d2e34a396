package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.FixRun;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Outcome;
import dev.spindle.hints.build.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Destroys;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.UntrackedTask;

/** Changes the user's files in one source set. It compiles a copy, so javac need not pass. */
@UntrackedTask(because = "It changes the sources")
public abstract class EditTask extends CompilationTask {
  @Input
  public abstract Property<Boolean> getDryRun();

  /**
   * Has Gradle forget what it has read of these folders in this build. As outputs, a rule of the
   * base plugin would offer to delete them.
   */
  @Destroys
  public Callable<List<Path>> getChangedFolders() {
    return getCompilation()::editableFolders;
  }

  FixRun newRun() {
    return new FixRun(Path.of(getRoot().get()), getDryRun().get(), Adapters.logOf(this));
  }

  /** Changes nothing yet. */
  Outcome workOut(Job.Kind kind, List<String> chosen) throws IOException, InterruptedException {
    try {
      return run(kind, getCompilation().recordWithSpindle(), chosen);
    } finally {
      Scratch.delete(getTemporaryDir().toPath());
    }
  }
}
