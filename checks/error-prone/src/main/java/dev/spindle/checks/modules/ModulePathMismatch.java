package dev.spindle.checks.modules;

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
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ProviderIndex.Registered;
import dev.spindle.checks.compilation.SwitchedOff;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.support.directives.Directives;
import dev.spindle.checks.support.directives.OptionalModules;
import dev.spindle.checks.support.directives.Unprovided;
import dev.spindle.checks.support.loads.Readers;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Instantiation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary =
        "On the module path, ServiceLoader only finds the providers that module-info.java names",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ModulePathMismatch extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;
  private static final Set<String> OF_JAVAC =
      Set.of("javax.annotation.processing.Processor", "com.sun.source.util.Plugin");

  @Override
  public Description matchCompilationUnit(CompilationUnitTree unit, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    ModuleSources module = compilation.moduleOf(unit);
    if (!module.isGovernedByDeclaration(unit)) {
      return NO_MATCH;
    }
    Optional<TreePath> declaration = module.declaration();
    if (declaration.isEmpty()) {
      reportWithoutDeclaration(unit, module, state);
    } else if (declaration.get().getCompilationUnit().equals(unit)) {
      for (TypeElement service : module.providers().services()) {
        report(service, new Directives(compilation, declaration.get()), module, state);
      }
    }
    return NO_MATCH;
  }

  private void report(
      TypeElement service, Directives directives, ModuleSources module, VisitorState state) {
    List<Registered> all = module.providers().of(service);
    List<Registered> missing =
        all.stream().filter(provider -> isMissing(provider, module, state)).toList();
    if (missing.isEmpty()) {
      return;
    }
    Map<String, Integer> positions = new HashMap<>();
    for (Registered registered : all) {
      positions.put(registered.provider().canonicalName(), registered.provider().position());
      TypeElement owner = Declarations.classOf(registered.element());
      if (registered.isNamedBy(owner)) {
        positions.put(owner.getQualifiedName().toString(), registered.provider().position());
      }
    }
    boolean canFix =
        Directives.canName(service, module)
            && !module.providers().isInDoubt(service)
            && missing.stream()
                .map(found -> Declarations.classOf(found.element()))
                .noneMatch(SwitchedOff.in(module, JavacCompilation.of(state))::hasDirectiveFor)
            && missing.stream()
                .allMatch(
                    found ->
                        module
                            .findClass(found.provider().binaryName())
                            .filter(type -> canStandInDirective(type, service))
                            .isPresent());
    TreePath place = directives.placeOfProvides(service);
    Finding finding = new Finding(this, place, message(service, missing, module, state));
    for (Registered provider : missing) {
      finding = finding.alsoAt(() -> JavacCompilation.of(state).editablePath(provider.element()));
    }
    finding
        .identifiedBy(service.getQualifiedName().toString())
        .fix(
            canFix
                ? directives.addProvides(
                    service,
                    missing.stream().map(Registered::provider).toList(),
                    type ->
                        positions.getOrDefault(
                            type.getQualifiedName().toString(), Integer.MAX_VALUE))
                : Optional.empty())
        .report(state);
  }

  /** A partial rebuild has the declaration as a class file only, so there is nothing to patch. */
  private void reportWithoutDeclaration(
      CompilationUnitTree unit, ModuleSources module, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    for (TreePath path : Usages.within(new TreePath(unit), tree -> tree instanceof ClassTree)) {
      for (Registered provider :
          ASTHelpers.getDeclaredSymbol(path.getLeaf()) instanceof TypeElement type
              ? module.providers().in(type)
              : List.<Registered>of()) {
        if (isMissing(provider, module, state)) {
          new Finding(
                  this,
                  compilation.path(provider.element()).orElse(path),
                  message(provider.service(), List.of(provider), module, state))
              .report(state);
        }
      }
    }
  }

  /** A directive would call a {@code provider()} method, whatever that was meant for. */
  private static boolean canStandInDirective(TypeElement type, TypeElement service) {
    return Instantiation.providerMethod(type)
        .map(factory -> Hierarchy.isSubtype(factory.getReturnType(), service))
        .orElse(true);
  }

  /** One of an optional module's service is OptionalModuleService's to report. */
  private static boolean isMissing(Registered provider, ModuleSources module, VisitorState state) {
    return new Unprovided(module, state).test(provider)
        && !isListedForClassPath(provider, module)
        && OptionalModules.of(JavacCompilation.of(state), module)
            .holding(provider.service())
            .isEmpty()
        && !Readers.in(module, JavacCompilation.of(state)).areOwn(provider.service());
  }

  /** javac gets its processors and plugins on a class path, and tests may run on either. */
  private static boolean isListedForClassPath(Registered provider, ModuleSources module) {
    return (OF_JAVAC.contains(provider.service().getQualifiedName().toString())
            || module.folders().holdTests())
        && !module.providers().isAnnotated(provider.service(), provider.provider().binaryName());
  }

  private static String message(
      TypeElement service, List<Registered> missing, ModuleSources module, VisitorState state) {
    return new Unprovided(module, state).explain(service, missing)
        + (Directives.canName(service, module)
            ? ""
            : "; a directive can only name a public service");
  }
}
