package dev.spindle.maven.session;

import com.google.gson.JsonParser;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.basis.FindingsBasis;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.LastFindings;
import dev.spindle.hints.build.Message;
import dev.spindle.hints.build.Outcome;
import dev.spindle.hints.build.TraceCache;
import dev.spindle.hints.build.Worker;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.Records;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.sarif.SarifLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Checks what a project has compiled. Where nothing that matters has changed, it repeats the last
 * findings.
 */
public record Checks(SharedBuild build, MavenSession session, MavenProject project) {
  private static final Logger LOG = LoggerFactory.getLogger(Checks.class);

  /** Notes that a compiler is about to run, and whether its Error Prone has the checks. */
  public void noteStarted(CompilerExecution compilation, boolean withChecks) {
    build.isFirstTime("compile " + compilation.key());
    if (withChecks) {
      build.isFirstTime("check in javac " + compilation.key());
    }
  }

  /**
   * Whether the checks can follow a compilation. If edits call for them, their JVM starts beside
   * it.
   */
  public boolean prepare(SourceSet set, CompilerExecution compilation, CheckSettings settings) {
    try {
      if (!settings.skip()
          && !set.sourcesOf(compilation).isEmpty()
          && build.sources().hasServices(set)
          && !TraceCache.isSaved(set.forTraces())
          && !mayKeepFindings(set, compilation)) {
        beginBesideCompiler(build.workerFor(compilation, settings), set, compilation, settings);
      }
      return !settings.skip();
    } catch (IOException reportedByTheGoal) {
      return false;
    }
  }

  private void beginBesideCompiler(
      Worker worker, SourceSet set, CompilerExecution compilation, CheckSettings settings) {
    try {
      // The generator would add sources, and a forked lifecycle may have done the check.
      if (!build.sources().tracesOf(set).annotations()
          && !compilation.proc().equals("only")
          && !build.hasDone("check " + compilation.key())) {
        BuildRecord record = recordOf(set, compilation, settings);
        Job job =
            build.jobOf(Job.Kind.BEGIN_CHECK, record, set, compilation, settings, Path.of(""));
        // A large request waits until the JVM has started, and the compiler must not wait with it.
        Thread sender = new Thread(() -> worker.tell(job), "spindle-begin");
        sender.setDaemon(true);
        sender.start();
      }
    } catch (IOException | RuntimeException reportedByTheGoal) {
      LOG.debug("Spindle could not begin its checks beside the compiler", reportedByTheGoal);
    }
  }

  private static boolean mayKeepFindings(SourceSet set, CompilerExecution compilation)
      throws IOException {
    Optional<FindingsBasis> basis = FindingsBasis.ofText(lastFindingsOf(set, compilation).basis());
    return basis.isPresent() && basis.get().toleratesTextsOf(set.sourcesOf(compilation));
  }

  /** Checks the compilations that have run, each once in a build. Returns the number of errors. */
  public int run(boolean withTests) throws IOException {
    CheckSettings settings = CheckSettings.of(session, project);
    if (settings.skip()) {
      LOG.info("Spindle's checks are skipped");
      return 0;
    }
    // Several executions can meet the same fault, which is shown once.
    Set<Message> errors = new HashSet<>();
    for (boolean test : withTests ? List.of(false, true) : List.of(false)) {
      SourceSet set = build.sources().asCompiled(session, project, test);
      warnIfOtherCompiler(set);
      for (CompilerExecution compilation : set.compilations()) {
        boolean hasRun =
            !build.isExtended(project) || build.hasDone("compile " + compilation.key());
        if (hasRun
            && !compilation.proc().equals("only")
            && !build.hasDone("check " + compilation.key())) {
          runOrReportFailure(set, compilation, settings).stream()
              .filter(message -> message.level() == Message.Level.ERROR)
              .forEach(errors::add);
          build.isFirstTime("check " + compilation.key());
        }
      }
    }
    if (!errors.isEmpty()) {
      build.isFirstTime("errors in " + project.getId());
    }
    return errors.size();
  }

  /** Also in a forked lifecycle of this build. */
  public boolean haveFoundErrors() {
    return build.hasDone("errors in " + project.getId());
  }

  private void warnIfOtherCompiler(SourceSet set) throws IOException {
    if (set.compilations().isEmpty()
        && CompilerExecution.allOf(set.test(), session, project, build.sources().toolchains())
            .isEmpty()
        && build.sources().hasServices(set)) {
      build.warnOnce(
          "Spindle has not checked the %s sources of %s, because %s does not compile them"
              .formatted(
                  set.test() ? "test" : "main", project.getArtifactId(), CompilerExecution.PLUGIN));
    }
  }

  private List<Message> runOrReportFailure(
      SourceSet set, CompilerExecution compilation, CheckSettings settings) throws IOException {
    try {
      return run(set, compilation, settings, false);
    } catch (IOException | RuntimeException e) {
      lastFindingsOf(set, compilation).forget();
      build.reports().noteFailure(project, SharedBuild.causeOf(e));
      throw e;
    }
  }

  /** Leaves the record and the report of a compilation that has failed. */
  public void afterFailure(SourceSet set, CompilerExecution compilation, String failure)
      throws IOException {
    CheckSettings settings = CheckSettings.of(session, project);
    if (settings.skip()) {
      return;
    }
    UnbuiltProcessors.cureFor(set, compilation, failure).ifPresent(SharedBuild.USER.error());
    if (build.hasDone("check in javac " + compilation.key())) {
      run(set, compilation, settings, true);
    } else {
      build.reports().noteChecked(compilation);
      List<String> obstacle = List.of("No check ran, because javac has errors of its own.");
      build
          .reports()
          .update(
              compilation,
              recordOf(set, compilation, settings),
              SarifLog.run(List.of(), List.of(), obstacle));
    }
    lastFindingsOf(set, compilation).forget();
  }

  private static LastFindings lastFindingsOf(SourceSet set, CompilerExecution compilation) {
    return new LastFindings(set.state("checked-" + compilation.id()));
  }

  private List<Message> run(
      SourceSet set, CompilerExecution compilation, CheckSettings settings, boolean failed)
      throws IOException {
    LastFindings findings = lastFindingsOf(set, compilation);
    boolean traced = build.sources().hasServices(set) || settings.choices().needEverySource();
    CheckInputs inputs = new CheckInputs(build, set, compilation, settings);
    String all = inputs.ofAll(traced);
    build.reports().noteChecked(compilation);
    build.sources().saveTraces(set);
    boolean hasReport = set.sourcesOf(compilation).isEmpty() || Reports.isComplete(compilation);
    if (!hasReport || !findings.areOf(all)) {
      Optional<FindingsBasis> renewed =
          hasReport && !failed ? renewedBasisOf(findings, inputs) : Optional.empty();
      if (renewed.isPresent()) {
        LOG.debug("Spindle keeps its findings, since no edit concerns them");
        findings.renew(all, renewed.get().toText());
      } else {
        examine(inputs, findings, all, traced, failed);
      }
    }
    boolean javacChecked =
        build.hasDone("check in javac " + compilation.key())
            && (failed || Outputs.layoutOf(set, session).hasNewClassIn(compilation.output()));
    for (Message message : findings.messages()) {
      if (!(javacChecked && settings.isRunBy(compilation, message.check()))
          && build.isFirstTime(message.text())) {
        message.printTo(SharedBuild.USER);
      }
    }
    return findings.messages();
  }

  private static Optional<FindingsBasis> renewedBasisOf(LastFindings findings, CheckInputs inputs)
      throws IOException {
    return !findings.basis().isEmpty() && findings.areWithin(inputs.ofSurroundings())
        ? findings.renewedBasisFor(inputs.set().sourcesOf(inputs.compilation()))
        : Optional.empty();
  }

  private void examine(
      CheckInputs inputs, LastFindings findings, String all, boolean traced, boolean failed)
      throws IOException {
    SourceSet set = inputs.set();
    CompilerExecution compilation = inputs.compilation();
    CheckSettings settings = inputs.settings();
    boolean hasSources = !set.sourcesOf(compilation).isEmpty();
    if (!hasSources || !(traced || Sources.mayHaveForgottenProvider(set, settings))) {
      if (hasSources || Files.exists(Reports.folderOf(project).report())) {
        build
            .reports()
            .update(
                compilation,
                recordOf(set, compilation, settings),
                SarifLog.run(List.of(), List.of(), List.of()));
      }
      findings.keep(all, "", "", List.of());
      return;
    }
    String surroundings = inputs.ofSurroundings();
    BuildRecord record = recordOf(set, compilation, settings);
    Job.Kind kind = failed ? Job.Kind.CHECK_ALL_CODE : Job.Kind.CHECK;
    Outcome outcome = build.run(kind, record, set, compilation, settings, Path.of(""));
    build
        .reports()
        .update(compilation, record, JsonParser.parseString(outcome.sarif()).getAsJsonObject());
    // Where javac has said what is wrong, findings in such code would be guesses.
    findings.keep(
        all,
        surroundings,
        outcome.basis(),
        failed && !outcome.obstacles().isEmpty() ? List.of() : outcome.messagesAndObstacles());
  }

  private BuildRecord recordOf(SourceSet set, CompilerExecution compilation, CheckSettings settings)
      throws IOException {
    return new Records(build.artifacts(), set, settings)
        .of(compilation, UnaryOperator.identity(), build.isExtended(project));
  }
}
