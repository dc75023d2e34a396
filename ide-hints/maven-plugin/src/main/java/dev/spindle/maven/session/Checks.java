package dev.spindle.maven.session;

import com.google.gson.JsonParser;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Message;
import dev.spindle.hints.build.Outcome;
import dev.spindle.maven.output.Memory;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.ClassPath;
import dev.spindle.maven.project.Compilation;
import dev.spindle.maven.project.FileTree;
import dev.spindle.maven.project.Fingerprint;
import dev.spindle.maven.project.Records;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.sarif.SarifLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks what a project has compiled. Where nothing has changed, it repeats the last findings. */
public record Checks(SharedBuild build, MavenSession session, MavenProject project) {
  private static final Logger LOG = LoggerFactory.getLogger(Checks.class);

  /** The step that a compilation's javac has run, in which an Error Prone would have reported. */
  public static String javacRan(Compilation compilation) {
    return "javac " + compilation.project().getId() + compilation.test() + compilation.id();
  }

  /**
   * Checks the compilations that have ended, each once in a build. Returns the number of errors.
   */
  public int run(boolean withTests) throws IOException {
    CheckSettings settings = CheckSettings.of(session, project);
    if (settings.skip()) {
      LOG.info("Spindle's checks are skipped");
      return 0;
    }
    int errors = 0;
    for (boolean test : withTests ? List.of(false, true) : List.of(false)) {
      SourceSet set = build.sourcesOf(session, project, test);
      for (Compilation compilation : set.compilations()) {
        boolean hasRun = !build.isExtended(project) || build.hasDone(ended(compilation));
        if (hasRun
            && !compilation.proc().equals("only")
            && build.isFirstTime("check " + ended(compilation))) {
          errors += run(set, compilation, settings, false);
        }
      }
    }
    return errors;
  }

  /** The step that a compilation has ended, whether or not it had anything to do. */
  public static String ended(Compilation compilation) {
    return "compile " + compilation.project().getId() + compilation.test() + compilation.id();
  }

  /** Leaves the record and the report of a compilation that has failed. */
  public void afterFailure(SourceSet set, Compilation compilation) throws IOException {
    CheckSettings settings = CheckSettings.of(session, project);
    if (settings.skip()) {
      return;
    }
    // Only with Error Prone can sources fail that javac itself accepts, and so the checks too.
    if (compilation.errorProne().isPresent()) {
      run(set, compilation, settings, true);
      return;
    }
    build.reports().noteChecked(compilation);
    build
        .reports()
        .update(
            compilation,
            recordOf(set, compilation, settings),
            SarifLog.run(
                List.of(),
                List.of(),
                List.of("No check ran, because javac has errors of its own.")));
    Memory memory = build.memoryOf(project, set.test());
    memory.put(keyOf(compilation), "");
    memory.save();
  }

  private static String keyOf(Compilation compilation) {
    return "checked-" + compilation.id().replaceAll("[^\\w-]", "_");
  }

  private int run(SourceSet set, Compilation compilation, CheckSettings settings, boolean failed)
      throws IOException {
    Memory memory = build.memoryOf(project, set.test());
    boolean traced = memory.tracesOf(set).services() || settings.choices().needEverySource();
    String inputs = inputsOf(set, compilation, settings, traced);
    String key = keyOf(compilation);
    build.reports().noteChecked(compilation);
    List<Message> messages = new ArrayList<>();
    if (memory.get(key).equals(inputs)
        && (set.sourcesOf(compilation).isEmpty() || Reports.isComplete(compilation))) {
      for (String line : traced ? memory.lines(key) : List.<String>of()) {
        messages.add(Message.ofLine(line));
      }
    } else {
      messages = examine(set, compilation, settings, traced, failed);
      if (traced) {
        memory.write(key, messages.stream().map(Message::toLine).toList());
      }
      memory.put(key, failed ? "" : inputs);
      memory.save();
    }
    int errors = 0;
    for (Message message : messages) {
      errors += message.level() == Message.Level.ERROR ? 1 : 0;
      boolean shownByJavac =
          !message.check().isEmpty()
              && build.hasDone(javacRan(compilation))
              && settings.isRunBy(compilation, message.check());
      if (!shownByJavac && build.isFirstTime(message.text())) {
        message.printTo(SharedBuild.USER);
      }
    }
    return errors;
  }

  private List<Message> examine(
      SourceSet set,
      Compilation compilation,
      CheckSettings settings,
      boolean traced,
      boolean failed)
      throws IOException {
    boolean hasSources = !set.sourcesOf(compilation).isEmpty();
    if (!hasSources && !Files.exists(Reports.folderOf(project).report())) {
      return List.of();
    }
    BuildRecord record = recordOf(set, compilation, settings);
    if (!traced || !hasSources) {
      build.reports().update(compilation, record, SarifLog.run(List.of(), List.of(), List.of()));
      return List.of();
    }
    Outcome outcome = build.run(Job.Kind.CHECK, record, set, compilation, settings, Path.of(""));
    build
        .reports()
        .update(compilation, record, JsonParser.parseString(outcome.sarif()).getAsJsonObject());
    if (failed) {
      // javac has said what is wrong, and findings in such code would be guesses.
      return outcome.obstacles().isEmpty() ? outcome.messages() : List.of();
    }
    return outcome.messagesAndObstacles();
  }

  private BuildRecord recordOf(SourceSet set, Compilation compilation, CheckSettings settings)
      throws IOException {
    return new Records(build.artifacts(), set, settings)
        .of(compilation, UnaryOperator.identity(), build.isExtended(project));
  }

  /** Without a trace of services there is only the record, which has names and no contents. */
  private String inputsOf(
      SourceSet set, Compilation compilation, CheckSettings settings, boolean traced)
      throws IOException {
    Fingerprint inputs =
        new Fingerprint()
            .add(set.fingerprint())
            .add(set.settings())
            .add(String.join(" ", settings.flagsFor(compilation)))
            .add(build.reports().root().toString())
            .add(build.isExtended(project) ? 1 : 0);
    for (Path entry : ClassPath.of(project, set.test())) {
      inputs.add(entry.toString());
      if (traced) {
        inputs.add(build.stampOf(entry));
      }
    }
    for (Path file : traced ? set.serviceFiles() : List.<Path>of()) {
      inputs.add(FileTree.of(file));
    }
    return inputs.text();
  }
}
