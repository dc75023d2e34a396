package dev.spindle.checks.modules;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;
import static com.google.errorprone.matchers.Description.NO_MATCH;
import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.ClassTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ProviderIndex.Registered;
import dev.spindle.checks.report.Finding;
import dev.spindle.project.BuildOptions;
import java.util.List;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "Tests that are patched into a module cannot add providers to it",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class ModuleTestProvider extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    TypeElement type = ASTHelpers.getSymbol(tree);
    ModuleSources module = compilation.moduleOf(type);
    if (!module.isNamed()
        || module.isGovernedByDeclaration(state.getPath().getCompilationUnit())
        || compilation.isOurs(state.getPath().getCompilationUnit())) {
      return NO_MATCH;
    }
    for (Registered provider : module.providers().in(type)) {
      if (provider.valid() && !module.providers().isProvided(provider)) {
        new Finding(
                this,
                compilation.path(provider.element()).orElse(state.getPath()),
                "%s is patched into module %s, whose declaration does not provide it, so tests on the module path will not find it. Run them on the class path: set <useModulePath>false</useModulePath> for %s"
                    .formatted(
                        describe(provider.element()),
                        module.element().getQualifiedName(),
                        runners(compilation)))
            .report(state);
        break;
      }
    }
    return NO_MATCH;
  }

  /** Only a build plugin knows which of them run, and sees their settings. */
  private static String runners(JavacCompilation compilation) {
    List<String> known = compilation.flags().list(BuildOptions.MODULE_PATH_RUNNERS);
    return known.isEmpty()
        ? "surefire, for failsafe if it runs tests too, and for the compiler plugin's testCompile"
        : String.join(" and for ", known)
            .replace(BuildOptions.LACKS_SETTING, ", in version 3.0.0-M2 or later");
  }
}
