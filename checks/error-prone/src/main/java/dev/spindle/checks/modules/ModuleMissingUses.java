package dev.spindle.checks.modules;

import static com.google.errorprone.BugPattern.SeverityLevel.ERROR;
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
import dev.spindle.checks.support.directives.Directives;
import dev.spindle.checks.support.directives.OptionalModules;
import dev.spindle.checks.support.loads.ModuleLoads;
import dev.spindle.checks.support.loads.ModuleLoads.Load;
import dev.spindle.checks.support.loads.Readers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A module can only load the services that it declares with uses",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ModuleMissingUses extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;

  /** What has been seen of each module so far. */
  private static final class Progress {
    final Map<ModuleSources, List<Load>> waiting = new HashMap<>();
    final Set<ModuleSources> declared = new HashSet<>();
    final Set<List<Element>> reported = new HashSet<>();
  }

  @Override
  public Description matchCompilationUnit(CompilationUnitTree unit, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    ModuleSources module = compilation.moduleOf(unit);
    if (!module.isGovernedByDeclaration(unit)) {
      return NO_MATCH;
    }
    Progress progress = compilation.shared(Progress.class, Progress::new);
    Optional<TreePath> declaration = module.declaration();
    boolean isDeclaration = module.declarationIn(unit).isPresent();
    // Findings belong on the declaration, where the fix goes, so its turn covers every file. With
    // -XDcompilePolicy=byfile, those before it are gone by then and those after it are not ready.
    List<Load> needs = progress.waiting.computeIfAbsent(module, unused -> new ArrayList<>());
    ModuleLoads loads = new ModuleLoads(compilation, module);
    List<Load> found = new ArrayList<>(isDeclaration ? loads.inEarlierClasses() : List.of());
    (isDeclaration ? module.units() : List.of(unit)).forEach(one -> found.addAll(loads.in(one)));
    Set<TypeElement> used = new HashSet<>();
    ElementFilter.usesIn(module.element().getDirectives())
        .forEach(uses -> used.add(uses.getService()));
    Suppression suppression = new Suppression(this, state);
    for (Load load : found) {
      if (!used.contains(load.service())
          && load.places().stream().noneMatch(suppression::covers)
          && !loads.isAddedAtRunTime(load)
          && !Readers.in(module, compilation).areOwn(load.service())) {
        needs.add(load);
      }
    }
    if (isDeclaration) {
      progress.declared.add(module);
    } else if (declaration.isPresent() && !progress.declared.contains(module)) {
      return NO_MATCH;
    }
    needs.sort(Comparator.comparing(need -> need.service().getQualifiedName().toString()));
    for (Load need : needs) {
      if (progress.reported.add(List.of(module.element(), need.service()))) {
        report(need, declaration.filter(unused -> isDeclaration), module, state);
      }
    }
    needs.clear();
    return NO_MATCH;
  }

  private void report(
      Load need, Optional<TreePath> declaration, ModuleSources module, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    Optional<ModuleElement> optional =
        OptionalModules.of(compilation, module).holding(need.service());
    String obstacle =
        !Directives.canName(need.service(), module)
            ? "; a directive can only name a public interface or class"
            : optional
                .map(
                    home ->
                        ". Call Module.addUses before the load, since with the directive JDK 17 would not start without the optional module "
                            + home.getQualifiedName())
                .orElse("");
    new Finding(
            this,
            declaration.orElseGet(() -> need.places().get(need.places().size() - 1)),
            "Module %s does not declare \"uses %s\", so %s will throw ServiceConfigurationError on the module path%s"
                .formatted(
                    module.element().getQualifiedName(),
                    need.service().getQualifiedName(),
                    need.loader(),
                    obstacle))
        .identifiedBy(need.service().getQualifiedName().toString())
        .alsoAt(() -> need.places().stream().findFirst())
        .fix(
            declaration
                .filter(unused -> obstacle.isEmpty())
                .flatMap(path -> new Directives(compilation, path).addUses(need.service())))
        .report(state);
  }
}
