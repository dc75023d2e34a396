package dev.spindle.gradle.tasks;

import com.google.gson.JsonParser;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.basis.FindingsBasis;
import dev.spindle.hints.build.BadSettingException;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Message;
import dev.spindle.hints.build.Outcome;
import dev.spindle.hints.build.ReportFolder;
import dev.spindle.hints.build.Scratch;
import dev.spindle.sarif.SarifLog;
import dev.spindle.servicefiles.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradle.api.Task;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Property;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;
import org.gradle.work.Incremental;
import org.gradle.work.InputChanges;

/**
 * Checks one source set, and leaves its findings and the editor's record. It never fails on a
 * finding, so that the report is of every source set.
 */
@DisableCachingByDefault(because = "Findings and records hold absolute paths")
public abstract class ExamineTask extends InspectTask {
  static final String MESSAGES = "messages.tsv";

  /** Left where the checks could not run, so that the next build tries again. */
  private static final String FAILED = "failed";

  /** What the findings rest on. Gradle removes it when any input but the sources has changed. */
  private static final String BASIS = "basis";

  @Incremental
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.ABSOLUTE)
  @Override
  public FileCollection getSources() {
    return super.getSources();
  }

  @OutputDirectory
  public abstract DirectoryProperty getResults();

  /** Whether a failure of Spindle's own fails the build, and is not just a warning. */
  @Internal
  public abstract Property<Boolean> getStrict();

  /**
   * Gradle need not notice that {@link DeleteReports} has run. And without the stamp of its record,
   * an editor would ask whether to trust the user's own build.
   */
  public static final class HasWholeResults implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      ExamineTask examine = (ExamineTask) task;
      ReportFolder folder = examine.folder();
      return Files.exists(folder.report())
          && !Files.exists(folder.dir().resolve(FAILED))
          && (examine.getSources().isEmpty() || !folder.lacksStamp(task.getName()))
          && examine.hasSameResources();
    }
  }

  /** A check may have searched the resources, which are no input of most source sets' findings. */
  private boolean hasSameResources() {
    try {
      Optional<FindingsBasis> basis = basis();
      return basis.isEmpty() || basis.get().hasSameResources();
    } catch (IOException unreadable) {
      return false;
    }
  }

  private Optional<FindingsBasis> basis() throws IOException {
    Path file = folder().dir().resolve(BASIS);
    return Files.exists(file) ? FindingsBasis.ofText(Files.readString(file)) : Optional.empty();
  }

  private ReportFolder folder() {
    return new ReportFolder(Adapters.pathOf(getResults()));
  }

  @TaskAction
  public void examine(InputChanges changes) throws IOException, InterruptedException {
    try {
      if (changes.isIncremental() && keepFindings()) {
        getLogger().info("Spindle keeps its findings, since no edit concerns them");
        return;
      }
      Listing.of(folder().dir()).forEach(Scratch::delete);
      Files.write(folder().dir().resolve(MESSAGES), check().stream().map(Message::toLine).toList());
    } catch (IOException | RuntimeException e) {
      Files.writeString(
          folder().dir().resolve(FAILED),
          "%s has checked nothing: %s".formatted(getPath(), Adapters.causeOf(e)));
      if (getStrict().get() || e instanceof BadSettingException) {
        throw e;
      }
    }
  }

  private boolean keepFindings() throws IOException {
    Optional<FindingsBasis> basis = basis();
    Optional<FindingsBasis> renewed =
        basis.isEmpty() ? basis : basis.get().renewedFor(getCompilation().files());
    if (renewed.isPresent()) {
      Files.writeString(folder().dir().resolve(BASIS), renewed.get().toText());
    }
    return renewed.isPresent();
  }

  /** Why a folder of results is not whole, if it is not. */
  static Optional<String> obstacleIn(Path results) throws IOException {
    if (Files.exists(results.resolve(FAILED))) {
      return Optional.of(Files.readString(results.resolve(FAILED)));
    }
    return Files.exists(new ReportFolder(results).report())
        ? Optional.empty()
        : Optional.of(
            "The source set %s was not checked, since it did not compile."
                .formatted(results.getFileName()));
  }

  private List<Message> check() throws IOException, InterruptedException {
    SourceSetCompilation compilation = getCompilation();
    if (compilation.files().isEmpty()) {
      folder().gather(List.of(), List.of());
      return compilation.serviceFiles().isEmpty()
          ? List.of()
          : List.of(
              note(
                  "%s has not checked the service files, since javac compiles nothing beside them"
                      .formatted(getPath())));
    }
    if (!compilation.needsChecks() && !compilation.mayHaveForgottenProvider()) {
      BuildRecord record = compilation.record();
      folder()
          .update(
              getName(),
              earlier -> record,
              unused -> SarifLog.run(List.of(), List.of(), List.of()));
      return List.of();
    }
    BuildRecord record = compilation.recordWithSpindle();
    Outcome outcome = run(Job.Kind.CHECK, record, List.of());
    folder()
        .update(
            getName(),
            earlier -> record,
            unused -> JsonParser.parseString(outcome.sarif()).getAsJsonObject());
    Files.writeString(folder().dir().resolve(BASIS), outcome.basis());
    return Stream.concat(
            outcome.messagesAndObstacles().stream(),
            compilation.noteOnUnbuilt().map(ExamineTask::note).stream())
        .toList();
  }

  private static Message note(String text) {
    return new Message(Message.Level.NOTE, "", text);
  }
}
