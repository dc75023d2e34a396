package dev.spindle.checks.definitions;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.ClassTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import dev.spindle.Mutability;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.report.Finding;
import dev.spindle.model.Definition;
import java.util.Optional;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "Every thread can reach a singleton, so a mutable one should be CONCURRENT",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class UnsafeServiceSingleton extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    Definition definition = compilation.definitionOf(ASTHelpers.getSymbol(tree)).orElse(null);
    if (definition == null || !definition.singleton() || definition.mutability().isThreadSafe()) {
      return NO_MATCH;
    }
    Optional<AnnotationSource> annotation = AnnotationSource.of(definition, compilation);
    new Finding(
            this,
            annotation.map(source -> source.placeOf("mutability")).orElse(state.getPath()),
            "%s is a singleton that is not thread-safe, so threads that reset or reload it together can lose providers"
                .formatted(definition.loader().shortName()))
        .fix(annotation.flatMap(source -> source.setConstant("mutability", Mutability.CONCURRENT)))
        .report(state);
    return NO_MATCH;
  }
}
