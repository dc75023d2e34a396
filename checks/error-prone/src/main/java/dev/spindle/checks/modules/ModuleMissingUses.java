package dev.spindle.checks.modules;
import dev.spindle.checks.support.directives.Directives;

import static com.google.errorprone.BugPattern.SeverityLevel.ERROR;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.report.Suppression;
import dev.spindle.checks.compilation.Compilation;
import dev.spindle.checks.support.loads.LoadCall;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.Hierarchy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A module can only load the services that it declares with uses",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ModuleMissingUses extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;

  /** A service that code in the module loads, and the code. */
  private record Need(TypeElement service, TreePath place, String loader) {}

  /** What has been seen of each module so far. */
  private static final class Progress {
    final Map<ModuleSources, List<Need>> waiting = new HashMap<>();
    final Set<ModuleSources> declared = new HashSet<>();
    final Set<List<Element>> reported = new HashSet<>();
  }

  @Override
  public Description matchCompilationUnit(CompilationUnitTree unit, VisitorState state) {
    Compilation compilation = Compilation.of(state);
    ModuleSources module = compilation.moduleOf(unit);
    if (!module.isGovernedByDeclaration(unit)) {
      return NO_MATCH;
    }
    Progress progress = compilation.shared(Progress.class, Progress::new);
    Optional<TreePath> declaration = module.declaration();
    boolean isDeclaration =
        declaration.filter(path -> path.getCompilationUnit().equals(unit)).isPresent();
    // Findings belong on the declaration, where the fix goes, so its turn covers every file. With
    // -XDcompilePolicy=byfile, those before it are gone by then and those after it are not ready.
    List<Need> needs = progress.waiting.computeIfAbsent(module, unused -> new ArrayList<>());
    needs.addAll(needs(isDeclaration ? module.units() : List.of(unit), module, state));
    if (isDeclaration) {
      progress.declared.add(module);
    } else if (declaration.isPresent() && !progress.declared.contains(module)) {
      return NO_MATCH;
    }
    needs.sort(Comparator.comparing(need -> need.service().getQualifiedName().toString()));
    for (Need need : needs) {
      if (progress.reported.add(List.of(module.element(), need.service()))) {
        report(need, declaration.filter(unused -> isDeclaration), module, state);
      }
    }
    needs.clear();
    return NO_MATCH;
  }

  private void report(
      Need need, Optional<TreePath> declaration, ModuleSources module, VisitorState state) {
    boolean nameable = Directives.canName(need.service(), module);
    new Finding(this, declaration.orElse(need.place()), message(need, module, nameable))
        .identifiedBy(need.service().getQualifiedName().toString())
        .alsoAt(() -> Optional.of(need.place()))
        .fix(
            declaration
                .filter(unused -> nameable)
                .flatMap(
                    path -> new Directives(Compilation.of(state), path).addUses(need.service())))
        .report(state);
  }

  private List<Need> needs(
      List<CompilationUnitTree> units, ModuleSources module, VisitorState state) {
    Compilation compilation = Compilation.of(state);
    List<Need> needs = new ArrayList<>();
    for (CompilationUnitTree unit : units) {
      // What a generated loader needs is told by its definition, where it can be suppressed.
      if (compilation.textOf(unit).text().contains("Service")
          && module.isGovernedByDeclaration(unit)
          && !compilation.isOurs(unit)) {
        for (TreePath path :
            Usages.within(
                new TreePath(unit),
                tree -> tree instanceof ClassTree || LoadCall.of(tree).isPresent())) {
          needs.addAll(needsAt(path, module, compilation));
        }
      }
    }
    Set<TypeElement> used = new HashSet<>();
    ElementFilter.usesIn(module.element().getDirectives())
        .forEach(uses -> used.add(uses.getService()));
    Suppression suppression = new Suppression(this, state);
    return needs.stream()
        .filter(need -> !used.contains(need.service()) && !suppression.covers(need.place()))
        .toList();
  }

  private static List<Need> needsAt(TreePath path, ModuleSources module, Compilation compilation) {
    Optional<LoadCall> call = LoadCall.of(path.getLeaf());
    if (call.isPresent()) {
      String file = path.getCompilationUnit().getSourceFile().getName().replaceAll(".*[/\\\\]", "");
      return List.of(new Need(call.get().service(), path, "ServiceLoader.load in " + file));
    }
    // Another backend may not involve this module's ServiceLoader at all.
    Optional<Definition> found =
        ASTHelpers.getDeclaredSymbol(path.getLeaf()) instanceof TypeElement type
            ? compilation.definitionOf(type).filter(it -> it.annotation().type("backend").isEmpty())
            : Optional.empty();
    if (found.isEmpty()) {
      return List.of();
    }
    Definition definition = found.get();
    return Stream.of(
            Optional.of(definition.service()),
            definition
                .annotation()
                .type("batchType")
                .flatMap(Hierarchy::classOf)
                .filter(Declarations::isAbstract),
            definition.generatedBatch().flatMap(name -> module.findClass(name.binaryName())))
        .flatMap(Optional::stream)
        .map(service -> new Need(service, path, definition.loader().shortName()))
        .toList();
  }

  private static String message(Need need, ModuleSources module, boolean nameable) {
    return "Module %s does not declare \"uses %s\", so %s will throw ServiceConfigurationError on the module path%s"
        .formatted(
            module.element().getQualifiedName(),
            need.service().getQualifiedName(),
            need.loader(),
            nameable ? "" : "; a directive can only name a public interface or class");
  }
}
