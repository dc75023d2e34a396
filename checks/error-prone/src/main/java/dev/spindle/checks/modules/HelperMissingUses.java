package dev.spindle.checks.modules;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.CompilationUnitTree;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.support.loads.HelperLoads;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "The module that calls ServiceLoader must declare the use, whoever names the service",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class HelperMissingUses extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchCompilationUnit(CompilationUnitTree unit, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    ModuleSources module = compilation.moduleOf(unit);
    if (!module.isGovernedByDeclaration(unit) || compilation.isOurs(unit)) {
      return NO_MATCH;
    }
    for (HelperLoads.Undeclared load : new HelperLoads(compilation, module).in(unit)) {
      new Finding(
              this,
              load.place(),
              ("%s calls ServiceLoader in module %s, which does not declare \"uses %s\", so it will throw ServiceConfigurationError on the module path."
                      + " Call ServiceLoader.load in this module, or have the helper call Module.addUses before it loads")
                  .formatted(
                      load.helper(), load.helpersModule(), load.service().getQualifiedName()))
          .report(state);
    }
    return NO_MATCH;
  }
}
