package dev.spindle.hints.fixer;

import dev.spindle.checks.support.rewrite.OldAnnotations;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.Edits;
import dev.spindle.hints.Hint;
import dev.spindle.hints.Hint.Remedy;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Outcome;
import dev.spindle.hints.build.Scratch;
import dev.spindle.hints.javac.CheckRunner;
import dev.spindle.hints.javac.JavacErrors;
import dev.spindle.hints.javac.Messages;
import dev.spindle.hints.javac.ProjectProcessors;
import dev.spindle.hints.mirror.Mirror;
import dev.spindle.hints.mirror.Pass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Applies safe fixes to a copy of one compilation until none is left. After each round it compiles
 * again, and takes back a fix that javac does not accept.
 */
public final class BuildFixer {

  /** One fix can bring the next to light, but not for long. The rest is for fixes tried singly. */
  private static final int MAX_PASSES = 60;

  private final Job job;
  private final Path scratch;
  private final Path work;
  private final Mirror mirror;
  private final Draft draft;
  private final Pass pass;
  private final List<Path> files;

  /** A fix is tried once, so one that does not mend its finding cannot go round for ever. */
  private final Set<List<Object>> tried = new HashSet<>();

  private final List<String> refusals = new ArrayList<>();

  private int passes;

  public BuildFixer(Job job) throws IOException {
    BuildRecord build = job.record();
    this.job = job;
    this.scratch = Files.createDirectories(Path.of(job.scratch()));
    this.work = Files.createTempDirectory(scratch, "work");
    this.mirror = new Mirror(build, work.resolve("sources"));
    this.draft = new Draft(mirror, job);
    List<String> flags =
        isMigration()
            ? List.of("-XepDisableAllChecks", "-Xep:" + CheckRunner.MIGRATION)
            : build.errorProne();
    this.pass = new Pass(build, mirror, ProjectProcessors.of(build), new CheckRunner(flags));
    this.files = job.files().stream().map(Path::of).toList();
  }

  private boolean isMigration() {
    return job.kind() == Job.Kind.MIGRATE;
  }

  public Outcome run() throws IOException {
    try {
      mirror.sync(Map.of());
      Compiled first = compile();
      Compiled last = mendAll(first);
      // Other modules may still need the annotations that a migration takes away.
      Scratch.copy((isMigration() ? first : last).classes(), scratch.resolve("classes"));
      List<String> obstacles = new ArrayList<>(last.result().unchecked());
      obstacles.addAll(refusals);
      obstacles.addAll(draft.refusals());
      last.result().errors().stream()
          .limit(3)
          .forEach(
              error ->
                  obstacles.add(
                      "javac has an error of its own: " + error.describe(mirror::originalOf)));
      // What a migration changes can only be told while the old annotations are there.
      Pass.Result told = (isMigration() ? first : last).result();
      List<Hint> left = isMigration() ? notesOf(told) : told.hints();
      choicesAmong(left).filter(unused -> isTrustworthy(told)).ifPresent(obstacles::add);
      List<String> unmigrated = last.result().unmigrated();
      return new Outcome(
          isTrustworthy(told) ? Messages.of(left, draft::textOf) : List.of(),
          obstacles,
          "",
          "",
          draft.changes(),
          first.result().unmigrated().size() - unmigrated.size(),
          unmigrated);
    } finally {
      pass.processors().close();
      Scratch.delete(work);
    }
  }

  private Optional<String> choicesAmong(List<Hint> left) {
    List<String> checks =
        left.stream()
            .filter(hint -> hint.fixes().stream().limit(1).anyMatch(Remedy::guess))
            .map(hint -> hint.rule().name())
            .filter(check -> !job.chosen().contains(check))
            .distinct()
            .sorted()
            .toList();
    return checks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Some fixes could change what the program does. To apply them, set the property spindle.choose="
                + String.join(",", checks));
  }

  private static List<Hint> notesOf(Pass.Result result) {
    return result.hints().stream().filter(hint -> hint.fixes().isEmpty()).toList();
  }

  private record Compiled(Pass.Result result, Path classes) {}

  private Compiled compile() throws IOException {
    Path output = work.resolve("pass" + ++passes);
    // Those of the module's earlier executions.
    Scratch.copy(scratch.resolve("classes"), output.resolve("classes"));
    return new Compiled(
        pass.run(
            files.stream().filter(mirror::has).toList(),
            output.resolve("classes"),
            output.resolve("generated"),
            true,
            () -> false),
        output.resolve("classes"));
  }

  /** Where classes are unresolved, a sound entry looks as if it named none. */
  private static boolean isTrustworthy(Pass.Result result) {
    return result.errors().stream().allMatch(JavacErrors.Entry::isInModuleDeclaration);
  }

  private Compiled mendAll(Compiled start) throws IOException {
    Compiled current = start;
    StaleProvides stale = new StaleProvides(job.record(), draft, mirror);
    boolean singly = false;
    while (passes < MAX_PASSES && isTrustworthy(current.result())) {
      List<Hint> taken = take(current.result().hints(), singly);
      if (taken.isEmpty() && (isMigration() || !stale.mend(current.result()))) {
        break;
      }
      apply(taken);
      Compiled next = compile();
      boolean accepted =
          isTrustworthy(next.result())
              && (!current.result().errors().isEmpty() || next.result().errors().isEmpty());
      // A loader's callers can only follow its new name once it has that.
      accepted |=
          isMigration()
              && notesOf(current.result()).stream()
                  .anyMatch(note -> note.message().contains(OldAnnotations.CALLERS_MUST_FOLLOW));
      if (accepted) {
        draft.keep();
        current = next;
      } else {
        next.result().errors().stream()
            .filter(unused -> isMigration())
            .limit(3)
            .forEach(
                error ->
                    refusals.add(
                        "Nothing was migrated here, since javac would then say: "
                            + error.describe(mirror::originalOf)));
        draft.undo();
      }
      // The files of a migration only compile together.
      if (accepted || taken.size() <= 1 || isMigration()) {
        taken.forEach(hint -> tried.add(attempt(hint)));
      } else {
        singly = true;
      }
    }
    return current;
  }

  /** The hints whose fixes can be applied together. */
  private List<Hint> take(List<Hint> hints, boolean singly) throws IOException {
    List<Hint> fixable = new ArrayList<>();
    Set<Path> destinations = new HashSet<>();
    for (Hint hint : hints) {
      if (!tried.contains(attempt(hint))
          && isSafe(hint)
          && hint.destination().map(destinations::add).orElse(true)) {
        fixable.add(hint);
      }
    }
    // Until its encoding is right, a file's other findings are about what it does not say.
    Set<Path> misread =
        fixable.stream()
            .filter(BuildFixer::reencodes)
            .map(hint -> hint.span().file())
            .collect(Collectors.toSet());
    fixable.removeIf(hint -> misread.contains(hint.span().file()) && !reencodes(hint));
    Set<Remedy> compatible =
        Set.copyOf(
            Edits.compatible(
                fixable.stream().flatMap(hint -> hint.fixes().stream().limit(1)).toList()));
    return fixable.stream()
        .filter(hint -> hint.fixes().isEmpty() || compatible.contains(hint.fixes().get(0)))
        .limit(singly ? 1 : Long.MAX_VALUE)
        .toList();
  }

  private static boolean reencodes(Hint hint) {
    return hint.fixes().stream()
        .flatMap(fix -> fix.changes().stream())
        .anyMatch(change -> change.reencoded().isPresent());
  }

  private static List<Object> attempt(Hint hint) {
    return List.of(
        hint.key(),
        hint.message(),
        hint.fixes().stream()
            .limit(1)
            .flatMap(fix -> fix.changes().stream())
            .map(Hint.Change::text)
            .toList());
  }

  private boolean isSafe(Hint hint) throws IOException {
    if (hint.fixes().isEmpty()) {
      return hint.destination().isPresent()
          && draft.canMove(hint.span().file(), hint.destination().get());
    }
    Remedy fix = hint.fixes().get(0);
    return (!fix.guess() || job.chosen().contains(hint.rule().name()))
        && (draft.canEdit(fix.file()) || draft.canCreate(fix.file()))
        && fix.changes().stream().allMatch(change -> draft.canWrite(fix.file(), change.text()));
  }

  private void apply(List<Hint> hints) throws IOException {
    Map<Path, List<Hint>> byFile = new TreeMap<>();
    for (Hint hint : hints) {
      if (!hint.fixes().isEmpty()) {
        byFile.computeIfAbsent(hint.fixes().get(0).file(), unused -> new ArrayList<>()).add(hint);
      }
    }
    for (Map.Entry<Path, List<Hint>> file : byFile.entrySet()) {
      draft.write(
          file.getKey(),
          Edits.apply(
              draft.read(file.getKey()),
              Edits.changesOf(file.getValue().stream().map(hint -> hint.fixes().get(0)).toList())),
          file.getValue().stream().map(hint -> titled(hint, hint.fixes().get(0).title())).toList());
    }
    for (Hint hint : hints) {
      if (hint.fixes().isEmpty()) {
        draft.move(
            hint.span().file(),
            hint.destination().orElseThrow(),
            titled(
                hint,
                "Move to " + Path.of(job.root()).relativize(hint.destination().orElseThrow())));
      }
    }
  }

  private static String titled(Hint hint, String title) {
    return title + " (" + hint.rule().name() + ")";
  }
}
