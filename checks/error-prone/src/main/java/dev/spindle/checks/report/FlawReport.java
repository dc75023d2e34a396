package dev.spindle.checks.report;

import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.fix.Fix;
import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.Flaw;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reports what the model found it cannot honour, with the fix that mends all of it. */
public record FlawReport(BugChecker check, VisitorState state) {

  /** This check's flaws among some, grouped by the attribute or element that they are about. */
  public Collection<List<Flaw>> select(List<Flaw> flaws) {
    Map<List<Object>, List<Flaw>> groups = new LinkedHashMap<>();
    for (Flaw flaw : flaws) {
      if (flaw.check().equals(check.canonicalName())) {
        groups
            .computeIfAbsent(List.of(flaw.site(), flaw.attribute()), unused -> new ArrayList<>())
            .add(flaw);
      }
    }
    return groups.values();
  }

  public static String causes(List<Flaw> flaws) {
    return flaws.stream()
        .map(Flaw::message)
        .distinct()
        .reduce((earlier, next) -> earlier + "; " + next.replaceFirst("^The ", "the "))
        .orElse("");
  }

  /** What becomes of a flawed definition, as words that follow the cause. */
  public static String consequence(Definition definition) {
    return ", so %s will throw ServiceConfigurationError"
        .formatted(definition.loader().shortName());
  }

  /** Reports this check's flaws in the attributes of definitions, if they belong in this file. */
  public void reportAttributes(BiFunction<Definition, List<Flaw>, Optional<Fix>> fixer) {
    CompilationUnitTree scanned = state.getPath().getCompilationUnit();
    JavacCompilation compilation = JavacCompilation.of(state);
    for (Definition definition : compilation.moduleOf(scanned).flawedDefinitions()) {
      for (List<Flaw> flaws : select(compilation.moduleOf(scanned).flawsOf(definition))) {
        Optional<Fix> fix = fixer.apply(definition, flaws);
        Optional<TreePath> place = placeOf(definition, flaws, fix);
        if (place.isPresent() && place.get().getCompilationUnit().equals(scanned)) {
          new Finding(
                  check,
                  place.get(),
                  causes(flaws)
                      + (flaws.get(0).cause() == Flaw.Cause.NAME_TAKEN
                          ? ", so no class of that name can be generated"
                          : consequence(definition)))
              .about(definition.service())
              .alsoAt(() -> placeOf(definition, flaws, Optional.empty()))
              .fix(fix.filter(found -> found.source().unit().equals(scanned)))
              .report(state);
        }
      }
    }
  }

  /** At the attribute, unless the fix is in another file, where the finding must then be too. */
  private Optional<TreePath> placeOf(Definition definition, List<Flaw> flaws, Optional<Fix> fix) {
    JavacCompilation compilation = JavacCompilation.of(state);
    Optional<TreePath> attribute =
        AnnotationSource.of(definition, compilation)
            .map(annotation -> annotation.placeOf(flaws.get(0).attribute()));
    if (fix.isEmpty()
        || attribute
            .filter(at -> at.getCompilationUnit().equals(fix.get().source().unit()))
            .isPresent()) {
      return attribute;
    }
    return flaws.get(0).culprits().stream()
        .findFirst()
        .flatMap(culprit -> compilation.editablePath(Declarations.classOf(culprit)))
        .or(() -> attribute);
  }
}
