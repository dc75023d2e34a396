package dev.spindle.gradle.tasks;

import com.google.gson.JsonParser;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.basis.ClassOutput;
import dev.spindle.hints.basis.FindingsBasis;
import dev.spindle.hints.build.BadSettingException;
import dev.spindle.hints.build.BuildState;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.LastFindings;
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
import org.gradle.api.provider.Property;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/**
 * Checks one source set, and leaves its findings and the editor's record. It never fails on a
 * finding, so that the report is of every source set.
 */
@DisableCachingByDefault(because = "Findings and records hold absolute paths")
public abstract class ExamineTask extends InspectTask {
  static final String MESSAGES = "messages.tsv";

  /** Left where the checks could not run, so that the next build tries again. */
  private static final String FAILED = "failed";

  @OutputDirectory
  public abstract DirectoryProperty getResults();

  /** Another release may find other things. */
  @Input
  public abstract Property<String> getSpindleVersion();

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
          && examine.hasResultsAndStamp()
          && examine.hasSameResources();
    }
  }

  private boolean hasResultsAndStamp() {
    Path results = folder().dir();
    return Files.exists(results.resolve(MESSAGES))
        && !Files.exists(results.resolve(FAILED))
        && (!folder().lacksStamp(getName()) || getSources().isEmpty());
  }

  /** A check may have searched the resources, which are no input of most source sets' findings. */
  private boolean hasSameResources() {
    try {
      Optional<FindingsBasis> basis = FindingsBasis.ofText(lastFindings().basis());
      return basis.isEmpty() || basis.get().hasSameResources();
    } catch (IOException unreadable) {
      return false;
    }
  }

  private LastFindings lastFindings() {
    return new LastFindings(new BuildState(folder().dir().resolve("basis")));
  }

  private ReportFolder folder() {
    return new ReportFolder(Adapters.pathOf(getResults()));
  }

  @TaskAction
  public void examine() throws IOException, InterruptedException {
    try {
      String surroundings = surroundings();
      if (keepFindings(surroundings)) {
        getLogger().info("Spindle keeps its findings, since no edit concerns them");
        return;
      }
      Listing.of(folder().dir()).forEach(Scratch::delete);
      Files.write(
          folder().dir().resolve(MESSAGES),
          check(surroundings).stream().map(Message::toLine).toList());
    } catch (IOException | RuntimeException e) {
      Files.writeString(
          folder().dir().resolve(FAILED),
          "%s has checked nothing: %s".formatted(getPath(), Adapters.causeOf(e)));
      if (getStrict().get() || e instanceof BadSettingException) {
        throw e;
      }
    }
  }

  /**
   * Of the inputs that a FindingsBasis does not cover. Gradle's InputChanges cannot tell: it takes
   * everything for changed once {@link DeleteReports} has run.
   */
  private String surroundings() throws IOException {
    Fingerprint all =
        new Fingerprint()
            .add(getFingerprint())
            .add(
                List.of(getSpindleVersion().get(), getJavaHome().get(), getRoot().get()).toString())
            .add(getJvmArguments().get().toString());
    // Without sources no check runs, and the class path may be long.
    for (Path entry : getSources().isEmpty() ? List.<Path>of() : Adapters.pathsOf(getClassPath())) {
      all.add(ClassOutput.fingerprintOfEntry(entry));
    }
    return all.text();
  }

  private boolean keepFindings(String surroundings) throws IOException {
    LastFindings last = lastFindings();
    Optional<FindingsBasis> renewed =
        hasResultsAndStamp() && last.areWithin(surroundings)
            ? last.renewedBasisFor(getCompilation().files())
            : Optional.empty();
    if (renewed.isPresent()) {
      last.renew("", renewed.get().toText());
      folder().gather(List.of(folder()), List.of());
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

  private List<Message> check(String surroundings) throws IOException, InterruptedException {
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
    lastFindings().keep("", surroundings, outcome.basis(), List.of());
    return Stream.concat(
            outcome.messagesAndObstacles().stream(),
            compilation.noteOnUnbuilt().map(ExamineTask::note).stream())
        .toList();
  }

  private static Message note(String text) {
    return new Message(Message.Level.NOTE, "", text);
  }
}
