package dev.spindle.audit.report;

import dev.spindle.audit.application.Coverage;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.diagnosis.Unjudged;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.path.Gap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the rules, and turns their faults into findings. Those of a dependency are no errors. */
public final class Judgement {
  /** More would fill the heap, and help nobody. The rest are still counted. */
  private static final int MAX_SHOWN_OF_A_KIND = 1_000;

  private final List<Ignore> ignores;
  private final List<Finding> findings = new ArrayList<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Map<List<Object>, Integer> counts = new HashMap<>();
  private int errors;
  private int warnings;

  private Judgement(List<Ignore> ignores) {
    this.ignores = ignores;
  }

  public static Report of(Stream<Launch> launches, Coverage coverage, List<Ignore> ignores) {
    Judgement judgement = new Judgement(ignores);
    List<Rule> rules = Rule.all();
    List<Gap> unread = new ArrayList<>(coverage.unread());
    launches.forEach(
        launch -> {
          unread.addAll(Ignore.remaining(Unjudged.noteOf(launch).stream().toList(), ignores));
          Optional<Launch> other = launch.onOtherPath();
          for (Rule rule : rules) {
            judgement.judge(rule, launch);
            if (other.isPresent() && rule.judgesBothPaths()) {
              judgement.judge(rule, other.get());
            }
          }
        });
    judgement.findings.sort(
        Comparator.comparing(Finding::level)
            .thenComparing(finding -> finding.place().atLine(0).toString())
            .thenComparingInt(finding -> finding.place().line()));
    return new Report(
        List.copyOf(judgement.findings),
        judgement.errors,
        judgement.warnings,
        coverage.with(coverage.gaps(), unread));
  }

  private void judge(Rule rule, Launch launch) {
    // An image is audited through its inputs, so it has no faults but theirs and its own.
    Optional<InheritedFaults> inherited =
        launch
            .merge()
            .filter(unused -> launch.application().image().isEmpty())
            .map(merge -> new InheritedFaults(rule, merge));
    rule.check(
        launch,
        fault -> {
          // A parent class loader's jars are judged without what its children see.
          if (!fault.jar().scope().equals(launch.application().scope())) {
            return;
          }
          if (!fault.jar().isOwn()) {
            add(rule, fault, fault, launch);
          } else {
            add(
                rule,
                inherited.flatMap(faults -> faults.originalOf(fault)).orElse(fault),
                fault,
                launch);
          }
        });
    if (launch.isActual() && !launch.isModulePath()) {
      inherited.ifPresent(
          faults ->
              faults
                  .ofDroppedDescriptors(launch)
                  .forEach(fault -> add(rule, fault, fault, launch)));
    }
  }

  /**
   * {@code found} is the fault as it showed in the application, under the names that it has there.
   */
  private void add(Rule rule, Fault fault, Fault found, Launch launch) {
    boolean own = fault.jar().isOwn();
    if ((!own && (fault.harmless() || !launch.isActual()))
        || !seen.add(
            List.of(
                rule, fault.jar().root().archive().place(""), fault.service(), fault.provider()))
        || ignores.stream()
            .anyMatch(
                ignore ->
                    ignore.covers(rule.name(), fault.names())
                        || ignore.covers(rule.name(), found.names()))) {
      return;
    }
    boolean answers = !fault.jar().root().isDependency();
    Level level = answers && !fault.doubtful() ? rule.level() : Level.WARNING;
    errors += level == Level.ERROR ? 1 : 0;
    warnings += level == Level.WARNING ? 1 : 0;
    if (counts.merge(List.of(rule, level), 1, Integer::sum) <= MAX_SHOWN_OF_A_KIND) {
      String path = launch.isModulePath() ? "module path" : "class path";
      findings.add(
          new Finding(
              rule,
              level,
              fault.place(),
              fault.service(),
              fault.provider(),
              fault.message()
                  + (launch.isActual() || fault.message().contains(path)
                      ? ""
                      : " (on the " + path + ")"),
              answers || rule.isAboutSeveralJars()
                  ? fault.cure()
                  : "This is in a dependency: look for a version that mends it, or report it. "
                      + fault.cure()));
    }
  }
}
