package dev.spindle.checks.report;

import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.fixes.Replacements.CoalescePolicy;
import com.google.errorprone.fixes.SuggestedFix;
import com.google.errorprone.matchers.Description;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.text.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Element;

/**
 * One mistake, on its way to Error Prone. No method's result may be ignored, so a chain of calls
 * that lacks {@link #report} does not compile.
 */
public final class Finding {
  private final BugChecker check;
  private final TreePath place;
  private final String message;
  private final List<Fix> fixes = new ArrayList<>();
  private final List<Repair> repairs = new ArrayList<>();
  private final List<Element> subjects = new ArrayList<>();
  private final List<Supplier<Optional<TreePath>>> otherPlaces = new ArrayList<>();
  private Optional<FileProblem> fileProblem = Optional.empty();
  private String identity;
  private boolean placeIsUnrelated;

  /** The place must be in the file being scanned, since Error Prone can patch no other. */
  public Finding(BugChecker check, TreePath place, String message) {
    this.check = check;
    this.place = place;
    this.message = message;
    this.identity = message;
  }

  /** Adds a fix. Patch mode applies the first, so that must be the safest. */
  public Finding fix(Optional<Fix> fix) {
    fix.ifPresent(fixes::add);
    return this;
  }

  /** Adds an edit of a service file, which comes before the fixes. */
  public Finding repair(Optional<Repair> repair) {
    repair.ifPresent(repairs::add);
    return this;
  }

  /** Names a declaration elsewhere whose {@code @SuppressWarnings} counts too. */
  public Finding about(Element subject) {
    subjects.add(subject);
    return this;
  }

  /**
   * Names a place in another file where an editor should show it too. It is looked up on demand.
   */
  public Finding alsoAt(Supplier<Optional<TreePath>> otherPlace) {
    otherPlaces.add(otherPlace);
    return this;
  }

  /** Says that it has nothing to do with its place, where "all" is then not meant for it. */
  Finding atUnrelatedPlace(boolean unrelated) {
    placeIsUnrelated = unrelated;
    return this;
  }

  /** Says that it is really about a file that is not Java. */
  public Finding in(FileProblem problem) {
    fileProblem = Optional.of(problem);
    return repair(problem.repair()).fix(problem.fix()).identifiedBy(problem.message());
  }

  /** Tells it from the check's other findings in the same declaration, where the message varies. */
  public Finding identifiedBy(String key) {
    identity = key;
    return this;
  }

  public void report(VisitorState state) {
    Suppression suppression = new Suppression(check, state);
    Suppression atPlace =
        placeIsUnrelated ? new Suppression(Set.of(check.canonicalName()), state) : suppression;
    if (!JavacCompilation.of(state).canReport()
        || atPlace.covers(place)
        || subjects.stream().anyMatch(suppression::covers)) {
      return;
    }
    Description.Builder description = check.buildDescription(place.getLeaf()).setMessage(message);
    boolean patching = JavacCompilation.of(state).flags().isPatching();
    fixes.stream()
        .filter(fix -> fix.source().unit().equals(place.getCompilationUnit()))
        .forEach(fix -> description.addFix(toErrorProne(fix, patching)));
    state.reportMatch(description.build());
    FindingListener listener = state.context.get(FindingListener.class);
    if (listener != null) {
      listener.found(
          new FindingListener.Reported(
              check,
              state.severityMap().getOrDefault(check.canonicalName(), check.defaultSeverity()),
              place,
              message,
              identity,
              repairs,
              fixes,
              otherPlaces.stream().flatMap(other -> other.get().stream()).toList(),
              fileProblem),
          JavacCompilation.of(state));
    }
  }

  private static SuggestedFix toErrorProne(Fix fix, boolean patching) {
    SuggestedFix.Builder builder =
        SuggestedFix.builder()
            .setShortDescription(fix.title())
            // Several findings may add a line at the same place, as in a module declaration.
            .setCoalescePolicy(CoalescePolicy.EXISTING_FIRST);
    // "Did you mean" quotes the first edited line, which should not be an import.
    for (Edit edit : patching ? fix.allEdits() : fix.edits()) {
      // Where whole lines go, it would quote the one after them, unless an empty one is left.
      boolean dropsLines =
          edit.text().isEmpty() && fix.source().text().charAt(edit.end() - 1) == '\n';
      builder.replace(edit.start(), edit.end() - (dropsLines && !patching ? 1 : 0), edit.text());
    }
    return builder.build();
  }
}
