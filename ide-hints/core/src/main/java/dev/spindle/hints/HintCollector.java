package dev.spindle.hints;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.bugpatterns.BugChecker;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ServiceFileContent;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Modifiers;
import dev.spindle.checks.fix.SuppressFix;
import dev.spindle.checks.report.FileProblem;
import dev.spindle.checks.report.FindingListener;
import dev.spindle.checks.report.Repair;
import dev.spindle.checks.text.SourceText;
import dev.spindle.hints.Hint.Bytes;
import dev.spindle.hints.Hint.Change;
import dev.spindle.hints.Hint.Place;
import dev.spindle.hints.Hint.Remedy;
import dev.spindle.project.SourceRoots;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.tools.JavaFileObject;

/** Turns the findings of one compilation into hints. */
public final class HintCollector implements FindingListener {
  private final UnaryOperator<Path> toUsersFile;
  private final List<Hint> hints = new ArrayList<>();
  private final Map<CompilationUnitTree, Lines> lines = new HashMap<>();
  private final Set<CompilationUnitTree> seen = new HashSet<>();
  private Optional<JavacCompilation> compilation = Optional.empty();

  /** {@code toUsersFile} maps a file that javac reads to the one that the user edits. */
  public HintCollector(UnaryOperator<Path> toUsersFile) {
    this.toUsersFile = toUsersFile;
  }

  public List<Hint> hints() {
    return hints;
  }

  /** Absent if no check ran. */
  public Optional<JavacCompilation> compilation() {
    return compilation;
  }

  /** Whether a check has looked at the file. */
  public boolean hasSeen(CompilationUnitTree unit) {
    return seen.contains(unit);
  }

  @Override
  public void scanning(CompilationUnitTree unit) {
    seen.add(unit);
  }

  @Override
  public Path usersFile(Path file) {
    return toUsersFile.apply(file);
  }

  @Override
  public void started(JavacCompilation started) {
    compilation = Optional.of(started);
  }

  @Override
  public void found(Reported finding, JavacCompilation in) {
    BugChecker check = finding.check();
    Place place = placeOf(finding.place(), check, in);
    List<Place> places = new ArrayList<>();
    List<Remedy> fixes = new ArrayList<>();
    if (finding.fileProblem().isPresent()) {
      FileProblem problem = finding.fileProblem().get();
      byte[] bytes = ServiceFileContent.read(problem.file()).bytes();
      Lines text = new Lines(toUsersFile.apply(problem.file()), new String(bytes, UTF_8));
      places.add(new Place(text.line(Math.max(problem.line() - 1, 0)), place.suppression()));
      if (problem.fix().isPresent()) {
        places.add(place);
      }
    } else {
      places.add(place);
    }
    finding.repairs().forEach(repair -> fixes.add(remedy(repair)));
    finding.fixes().forEach(fix -> fixes.add(remedy(fix)));
    finding.otherPlaces().stream()
        .filter(other -> !other.getCompilationUnit().equals(finding.place().getCompilationUnit()))
        .forEach(other -> places.add(placeOf(other, check, in)));
    hints.add(
        new Hint(
            new Hint.Rule(check.canonicalName(), check.message(), check.defaultSeverity()),
            finding.severity(),
            finding.fileProblem().map(FileProblem::message).orElse(finding.message()),
            (finding.fileProblem().isPresent() ? "" : nameOf(finding.place())) + finding.identity(),
            places,
            fixes,
            finding.fileProblem().flatMap(FileProblem::destination).map(toUsersFile)));
  }

  private Place placeOf(TreePath path, BugChecker check, JavacCompilation in) {
    SourceText source = in.textOf(path);
    return new Place(
        spanOf(path, source),
        declarationAround(path)
            .flatMap(declaration -> SuppressFix.on(declaration, check.canonicalName(), in))
            .map(this::remedy));
  }

  /** For a declaration, only its name: underlining a whole class helps nobody. */
  private Span spanOf(TreePath path, SourceText source) {
    Tree tree = path.getLeaf() instanceof ModuleTree module ? module.getName() : path.getLeaf();
    if (!source.isWritten(tree)) {
      return path.getParentPath() == null
          ? linesOf(source).span(0, 0)
          : spanOf(path.getParentPath(), source);
    }
    String name = declaredName(tree);
    OptionalInt start =
        name.isEmpty()
            ? OptionalInt.empty()
            : source.find(
                name,
                Math.max(source.start(tree), source.end(Modifiers.of(tree))),
                source.end(tree));
    return start.isPresent()
        ? linesOf(source).span(start.getAsInt(), start.getAsInt() + name.length())
        : linesOf(source).span(source.start(tree), source.end(tree));
  }

  private static Optional<TreePath> declarationAround(TreePath place) {
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      boolean isLocalVariable =
          path.getLeaf() instanceof VariableTree
              && !(path.getParentPath().getLeaf() instanceof ClassTree);
      if (path.getLeaf() instanceof ModuleTree
          || (!declaredName(path.getLeaf()).isEmpty() && !isLocalVariable)) {
        return Optional.of(path);
      }
    }
    return Optional.empty();
  }

  /** The names of the declarations around a place, which survive the edits that move it. */
  private static String nameOf(TreePath place) {
    StringBuilder names = new StringBuilder();
    for (Tree tree : place) {
      names.append(declaredName(tree).isEmpty() ? "" : declaredName(tree) + " ");
    }
    return names.toString();
  }

  private static String declaredName(Tree tree) {
    if (tree instanceof ClassTree type) {
      return type.getSimpleName().toString();
    }
    if (tree instanceof MethodTree method) {
      return method.getName().toString();
    }
    return tree instanceof VariableTree variable ? variable.getName().toString() : "";
  }

  private Remedy remedy(Fix fix) {
    Lines text = linesOf(fix.source());
    return new Remedy(
        fix.title(),
        text.span(0, 0).file(),
        fix.allEdits().stream()
            .map(
                edit ->
                    new Change(text.span(edit.start(), edit.end()), edit.text(), Optional.empty()))
            .toList(),
        fix.isGuess(),
        fix.source().text().hashCode());
  }

  private Remedy remedy(Repair repair) {
    byte[] bytes = ServiceFileContent.read(repair.file()).bytes();
    Lines text = new Lines(toUsersFile.apply(repair.file()), new String(bytes, UTF_8));
    Span span =
        text.span(
            new String(bytes, 0, Math.min(repair.start(), bytes.length), UTF_8).length(),
            new String(bytes, 0, Math.min(repair.end(), bytes.length), UTF_8).length());
    Optional<Bytes> exact =
        Optional.of(new Bytes(repair.start(), repair.end() - repair.start(), repair.reencodes()));
    return new Remedy(
        repair.title(),
        span.file(),
        List.of(new Change(span, repair.text(), exact)),
        repair.guess(),
        new String(bytes, UTF_8).hashCode());
  }

  private Lines linesOf(SourceText source) {
    JavaFileObject file = source.unit().getSourceFile();
    return lines.computeIfAbsent(
        source.unit(),
        unused ->
            new Lines(
                toUsersFile.apply(
                    SourceRoots.pathOf(file)
                        .orElseGet(() -> Path.of(file.getName()).toAbsolutePath())),
                source.text()));
  }
}
