package dev.spindle.checks.providers;

import static com.google.errorprone.BugPattern.SeverityLevel.ERROR;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.ClassTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.util.TreePath;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.NameSearch;
import dev.spindle.checks.compilation.ProviderIndex;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.report.FlawReport;
import dev.spindle.checks.support.ids.BoundedMatcher;
import dev.spindle.checks.support.ids.ConstantId;
import dev.spindle.checks.support.ids.ProviderIds;
import dev.spindle.checks.support.ids.ReadyPattern;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.AnnotationUse;
import dev.spindle.model.Definition;
import dev.spindle.model.Flaw;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "The loader silently drops a provider whose id does not match the service's pattern",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceIdPattern extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    TypeElement type = ASTHelpers.getSymbol(tree);
    compilation.definitionOf(type).ifPresent(definition -> checkPattern(definition, state));
    for (ProviderIndex.Registered provider : compilation.moduleOf(type).providers().in(type)) {
      compilation
          .definitionOf(provider.service())
          .filter(definition -> !definition.idPattern().isEmpty())
          .ifPresent(definition -> checkId(provider, definition, state));
    }
    return NO_MATCH;
  }

  private void checkPattern(Definition definition, VisitorState state) {
    for (List<Flaw> flaws : new FlawReport(this, state).select(definition.flaws())) {
      TreePath place =
          AnnotationSource.on(flaws.get(0).site(), AnnotationUse.ID, JavacCompilation.of(state))
              .stream()
              .map(annotation -> annotation.placeOf("pattern"))
              .findFirst()
              .orElse(state.getPath());
      new Finding(this, place, FlawReport.causes(flaws) + FlawReport.consequence(definition))
          .report(state);
    }
  }

  private void checkId(
      ProviderIndex.Registered provider, Definition definition, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    Optional<ConstantId> id = ProviderIds.of(compilation).idOf(provider);
    if (id.isEmpty() || !BoundedMatcher.certainlyRejects(definition.idPattern(), id.get().text())) {
      return;
    }
    Optional<ReadyPattern> ready = ReadyPattern.of(definition.idPattern());
    String text = id.get().text();
    new Finding(
            this,
            id.get().placeFor(provider, state),
            "Id %s does not match %s, so %s will never return this provider"
                .formatted(
                    compilation.elements().getConstantExpression(text),
                    ready
                        .map(ReadyPattern::name)
                        .orElse(
                            compilation.elements().getConstantExpression(definition.idPattern())),
                    definition.loader().shortName()))
        .about(provider.element())
        .fix(
            ready
                .flatMap(pattern -> pattern.respell(text))
                .flatMap(right -> replace(id.get(), right, state))
                .map(fix -> fix.asGuessIf(isUsedElsewhere(text, provider, compilation))))
        .report(state);
  }

  /** Code that finds the provider without the loader may go by its present id. */
  private static boolean isUsedElsewhere(
      String id, ProviderIndex.Registered provider, JavacCompilation compilation) {
    return new NameSearch(compilation, compilation.moduleOf(provider.element()))
            .countStrings('"' + id + '"')
        > 1;
  }

  private static Optional<Fix> replace(ConstantId id, String respelt, VisitorState state) {
    SourceText source = JavacCompilation.of(state).textOf(state.getPath());
    return Fix.of(
        "Change the id to \"" + respelt + "\"",
        source,
        id.origin()
            .filter(origin -> origin.getCompilationUnit().equals(source.unit()))
            .filter(origin -> origin.getLeaf() instanceof LiteralTree)
            .flatMap(origin -> source.replace(origin.getLeaf(), '"' + respelt + '"')));
  }
}
