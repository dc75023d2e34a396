package dev.spindle.checks.modules;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;
import static com.google.errorprone.matchers.Description.NO_MATCH;
import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DirectiveTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.ProvidesTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UsesTree;
import com.sun.source.util.TreePath;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ProviderIndex.Registered;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.report.Suppression;
import dev.spindle.checks.support.directives.OptionalModules;
import dev.spindle.checks.support.directives.Unprovided;
import java.util.List;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A directive that needs an optional module makes the program fail without it",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class OptionalModuleService extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchCompilationUnit(CompilationUnitTree unit, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    ModuleSources module = compilation.moduleOf(unit);
    TreePath declaration = module.declarationIn(unit).orElse(null);
    if (declaration == null) {
      return NO_MATCH;
    }
    OptionalModules optional = OptionalModules.of(compilation, module);
    for (DirectiveTree directive : ((ModuleTree) declaration.getLeaf()).getDirectives()) {
      TreePath place = new TreePath(declaration, directive);
      if (directive instanceof UsesTree uses) {
        checkDirective(
            place,
            uses.getServiceName(),
            "Call Module.addUses before the load instead",
            optional,
            state);
      } else if (directive instanceof ProvidesTree provides) {
        checkDirective(
            place,
            provides.getServiceName(),
            "Move the provider to a module of its own",
            optional,
            state);
      }
    }
    for (TypeElement service : module.providers().services()) {
      optional
          .holding(service)
          .ifPresent(home -> checkUnprovided(service, home, declaration, state));
    }
    return NO_MATCH;
  }

  private void checkDirective(
      TreePath directive, Tree name, String cure, OptionalModules optional, VisitorState state) {
    if (ASTHelpers.getSymbol(name) instanceof TypeElement service) {
      optional
          .holding(service)
          .ifPresent(
              home ->
                  new Finding(
                          this,
                          directive,
                          "%s is in the optional module %s, so JDK 17 will not start this module without that one. %s, or require %2$s without \"static\""
                              .formatted(describe(service), home.getQualifiedName(), cure))
                      .report(state));
    }
  }

  /** These are not ModulePathMismatch's errors, since its fix would break the program. */
  private void checkUnprovided(
      TypeElement service, ModuleElement home, TreePath declaration, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    ModuleSources module = compilation.moduleOf(declaration.getCompilationUnit());
    Unprovided unprovided = new Unprovided(module, state);
    Suppression suppression = new Suppression(this, state);
    List<Registered> missing =
        module.providers().of(service).stream()
            .filter(
                provider -> unprovided.test(provider) && !suppression.covers(provider.element()))
            .toList();
    if (!missing.isEmpty()) {
      new Finding(
              this,
              declaration,
              "%s. With \"provides\", JDK 17 would not start without the optional module %s. Move the provider to a module of its own, or require %2$s without \"static\""
                  .formatted(unprovided.explain(service, missing), home.getQualifiedName()))
          .identifiedBy(service.getQualifiedName().toString())
          .alsoAt(() -> compilation.editablePath(missing.get(0).element()))
          .report(state);
    }
  }
}
