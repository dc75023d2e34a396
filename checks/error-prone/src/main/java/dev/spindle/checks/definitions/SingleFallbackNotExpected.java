package dev.spindle.checks.definitions;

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
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.SuppressFix;
import dev.spindle.checks.report.Finding;
import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.Hierarchy;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A SINGLE service without a fallback fails to load when it has no provider",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class SingleFallbackNotExpected extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    compilation
        .definitionOf(ASTHelpers.getSymbol(tree))
        .filter(Definition::lacksFallback)
        .ifPresent(definition -> report(definition, compilation, state));
    return NO_MATCH;
  }

  private void report(Definition definition, JavacCompilation compilation, VisitorState state) {
    Optional<AnnotationSource> annotation = AnnotationSource.of(definition, compilation);
    new Finding(
            this,
            annotation.map(AnnotationSource::path).orElse(state.getPath()),
            "%s is SINGLE but has no fallback, so %s will throw IllegalStateException when no provider is available"
                .formatted(describe(definition.service()), definition.loader().shortName()))
        .fix(
            annotation
                .flatMap(
                    source ->
                        evidentFallback(definition, compilation)
                            .flatMap(type -> name(type, source)))
                .map(Fix::asGuess))
        .fix(SuppressFix.on(state.getPath(), canonicalName(), compilation))
        .report(state);
  }

  /** The only implementation in the sources that has no other job. */
  private static Optional<TypeElement> evidentFallback(
      Definition definition, JavacCompilation compilation) {
    TypeElement service = definition.service();
    ModuleSources module = compilation.moduleOf(service);
    List<TypeElement> candidates =
        module.types().stream()
            .filter(type -> !type.equals(service) && Hierarchy.isSubtype(type, service))
            .filter(type -> module.providers().in(type).isEmpty())
            .filter(type -> compilation.editablePath(type).isPresent())
            .filter(type -> definition.wrapper().filter(hook -> hook.type().equals(type)).isEmpty())
            .filter(type -> Declarations.isVisibleFrom(Declarations.packageOf(service), type))
            .filter(type -> compilation.definitionReader().canBeFallback(definition, type))
            .toList();
    return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
  }

  private static Optional<Fix> name(TypeElement fallback, AnnotationSource annotation) {
    return annotation.set(
        "Use " + describe(fallback) + " as the fallback",
        "fallback",
        annotation.names().of(fallback) + ".class");
  }
}
