package dev.spindle.gradle.tasks;

import com.google.gson.JsonParser;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Message;
import dev.spindle.hints.build.Outcome;
import dev.spindle.hints.build.ReportFolder;
import dev.spindle.hints.build.Scratch;
import dev.spindle.model.Listing;
import dev.spindle.sarif.SarifLog;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.gradle.api.Task;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/**
 * Checks one source set, and leaves its findings and the editor's record. It never fails on a
 * finding, so that the report is of every source set.
 */
@DisableCachingByDefault(because = "Findings and records hold absolute paths")
public abstract class ExamineTask extends CompilationTask {
  static final String MESSAGES = "messages.tsv";

  @OutputDirectory
  public abstract DirectoryProperty getResults();

  /** Without the stamp of its record, an editor would ask whether to trust the user's own build. */
  public static final class IsStamped implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      ExamineTask examine = (ExamineTask) task;
      return !Files.exists(examine.folder().report())
          || !examine.folder().lacksStamp(task.getName());
    }
  }

  private ReportFolder folder() {
    return new ReportFolder(Adapters.pathOf(getResults()));
  }

  @TaskAction
  public void examine() throws IOException, InterruptedException {
    Listing.of(folder().dir()).forEach(Scratch::delete);
    if (getCompilation().files().isEmpty()) {
      return;
    }
    BuildRecord record = getCompilation().record();
    if (!getCompilation().needsChecks() && !getCompilation().mayHaveForgottenProvider()) {
      folder()
          .update(
              getName(),
              earlier -> record,
              unused -> SarifLog.run(List.of(), List.of(), List.of()));
      return;
    }
    Outcome outcome = run(Job.Kind.CHECK, record);
    folder()
        .update(
            getName(),
            earlier -> record,
            unused -> JsonParser.parseString(outcome.sarif()).getAsJsonObject());
    Files.write(
        folder().dir().resolve(MESSAGES),
        outcome.messagesAndObstacles().stream().map(Message::toLine).toList());
  }
}
