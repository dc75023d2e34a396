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
import dev.spindle.Quantifier;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.report.Finding;
import dev.spindle.model.Definition;
import java.util.Optional;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "Only a SINGLE service uses its fallback",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceFallbackUnused extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    Definition definition = compilation.definitionOf(ASTHelpers.getSymbol(tree)).orElse(null);
    if (definition == null
        || definition.quantifier() == Quantifier.SINGLE
        || definition.annotation().type("fallback").isEmpty()) {
      return NO_MATCH;
    }
    Optional<AnnotationSource> annotation = AnnotationSource.of(definition, compilation);
    // SINGLE changes the type of the result, which only code that does not use it yet can bear.
    boolean unused =
        new Usages(compilation).named(definition.loader().simpleNames().get(0)).isEmpty();
    new Finding(
            this,
            annotation.map(source -> source.placeOf("fallback")).orElse(state.getPath()),
            "%s is %s and only SINGLE has a fallback, so %s will never make this one"
                .formatted(
                    describe(definition.service()),
                    definition.quantifier(),
                    definition.loader().shortName()))
        .fix(annotation.flatMap(source -> source.removeAttribute("fallback")))
        .fix(
            annotation
                .filter(source -> unused)
                .flatMap(source -> source.setConstant("quantifier", Quantifier.SINGLE))
                .map(Fix::asGuess))
        .report(state);
    return NO_MATCH;
  }
}
