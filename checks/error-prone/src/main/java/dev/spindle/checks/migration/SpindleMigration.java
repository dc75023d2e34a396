package dev.spindle.checks.migration;

import static com.google.errorprone.BugPattern.SeverityLevel.SUGGESTION;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.report.Suppression;
import dev.spindle.checks.support.rewrite.FileRewrite;
import dev.spindle.checks.support.rewrite.OrderChanges;
import dev.spindle.checks.support.rewrite.RequiresRewrite;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "Spindle's annotations can replace those of other service tools",
    severity = SUGGESTION,
    linkType = BugPattern.LinkType.NONE)
public final class SpindleMigration extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchCompilationUnit(CompilationUnitTree unit, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    if (!compilation.flags().asksFor(this)) {
      return NO_MATCH;
    }
    ModuleSources module = compilation.moduleOf(unit);
    Suppression suppression = new Suppression(this, state);
    Optional<TreePath> declaration = module.declarationIn(unit);
    if (declaration.isPresent()) {
      new RequiresRewrite(compilation, declaration.get(), suppression)
          .fix()
          .ifPresent(
              fix ->
                  new Finding(
                          this,
                          declaration.get(),
                          "After the migration, a module needs \"requires static dev.spindle\" if it has annotations, and not the old tool")
                      .fix(Optional.of(fix))
                      .report(state));
    }
    FileRewrite rewrite = new FileRewrite(compilation, unit, suppression);
    // One fix for the whole file, since its annotations share their imports.
    rewrite
        .firstPlace()
        .ifPresent(
            place ->
                new Finding(
                        this,
                        place,
                        "This file's service annotations can be Spindle's, whose mistakes are then caught at compile time")
                    .fix(Optional.of(rewrite.fix()))
                    .report(state));
    for (Map<TreePath, String> notes :
        List.of(rewrite.notes(), OrderChanges.in(module, compilation, suppression))) {
      notes.forEach(
          (place, note) -> {
            if (place.getCompilationUnit().equals(unit)) {
              new Finding(this, place, note).report(state);
            }
          });
    }
    return NO_MATCH;
  }
}
