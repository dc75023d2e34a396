package dev.spindle.checks.report;

import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.model.Declarations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/**
 * Reports problems in files that are not Java. Error Prone can only point at a tree, so each goes
 * to one class, the same in every build, which is also where it can be suppressed.
 */
public final class FileReport {
  private final Map<List<Object>, Map<CompilationUnitTree, List<Placed>>> placed = new HashMap<>();

  private record Placed(FileProblem problem, TreePath place, boolean unrelated) {}

  public static void report(
      BugChecker check, VisitorState state, Function<ModuleSources, List<FileProblem>> finder) {
    report(check, Set.of(), state, finder);
  }

  /** Suppressing a check of one of the other names counts too. */
  public static void report(
      BugChecker check,
      Set<String> otherNames,
      VisitorState state,
      Function<ModuleSources, List<FileProblem>> finder) {
    JavacCompilation compilation = JavacCompilation.of(state);
    CompilationUnitTree unit = state.getPath().getCompilationUnit();
    ModuleSources module = compilation.moduleOf(unit);
    Map<CompilationUnitTree, List<Placed>> byUnit =
        compilation
            .shared(FileReport.class, FileReport::new)
            .placed
            .computeIfAbsent(
                List.of(check.canonicalName(), module),
                unused -> place(finder.apply(module), module, compilation));
    for (Placed found : byUnit.getOrDefault(unit, List.of())) {
      Suppression other = new Suppression(otherNames, state);
      if (other.covers(found.place())
          || found.problem().subjects().stream().anyMatch(other::covers)) {
        continue;
      }
      // Tests have broken files on purpose.
      FileProblem problem =
          module.folders().holdTests() ? found.problem().asChoice() : found.problem();
      Finding finding =
          new Finding(check, found.place(), problem.withPlace())
              .in(problem)
              .atUnrelatedPlace(found.unrelated());
      for (TypeElement subject : found.problem().subjects()) {
        finding = finding.about(subject);
      }
      finding.report(state);
    }
  }

  private static Map<CompilationUnitTree, List<Placed>> place(
      List<FileProblem> problems, ModuleSources module, JavacCompilation compilation) {
    Map<CompilationUnitTree, List<Placed>> byUnit = new HashMap<>();
    for (FileProblem problem : problems) {
      Stream.concat(problem.subjects().stream(), Stream.of(module.element()))
          .flatMap(element -> compilation.editablePath(element).stream())
          .filter(path -> compilation.moduleOf(path.getCompilationUnit()).equals(module))
          .findFirst()
          .map(path -> new Placed(problem, path, false))
          .or(() -> anyPlace(module, compilation).map(path -> new Placed(problem, path, true)))
          .ifPresent(
              found ->
                  byUnit
                      .computeIfAbsent(
                          found.place().getCompilationUnit(), unused -> new ArrayList<>())
                      .add(found));
    }
    return byUnit;
  }

  /** Generated code only as a last resort, since Error Prone may be told to drop its warnings. */
  private static Optional<TreePath> anyPlace(ModuleSources module, JavacCompilation compilation) {
    return module.types().stream()
        .filter(type -> !isMarkedGenerated(Declarations.topLevelOf(type)))
        .flatMap(type -> compilation.editablePath(type).stream())
        .findFirst()
        .or(
            () ->
                module.units().stream()
                    .filter(unit -> !compilation.flags().excludes(unit))
                    .min(Comparator.comparing(unit -> unit.getSourceFile().getName()))
                    .map(TreePath::new));
  }

  private static boolean isMarkedGenerated(TypeElement type) {
    return type.getAnnotationMirrors().stream()
        .anyMatch(
            mirror ->
                mirror.getAnnotationType().asElement().getSimpleName().contentEquals("Generated"));
  }
}
