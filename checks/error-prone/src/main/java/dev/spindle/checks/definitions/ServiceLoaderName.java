package dev.spindle.checks.definitions;

import static com.google.errorprone.BugPattern.SeverityLevel.ERROR;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.ClassTreeMatcher;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Mender;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.report.FlawReport;
import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.DefinitionReader;
import dev.spindle.model.Flaw.Cause;
import dev.spindle.model.NameTemplate;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A loader needs a valid name of its own, in a package that can see the service",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceLoaderName extends BugChecker
    implements CompilationUnitTreeMatcher, ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchCompilationUnit(CompilationUnitTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    new FlawReport(this, state)
        .reportAttributes(
            (definition, flaws) ->
                flaws.get(0).cause() == Cause.BAD_NAME
                    ? correct(definition, flaws.get(0).attribute(), compilation)
                    : new Mender(compilation).mend(flaws));
    return NO_MATCH;
  }

  /** Annotation processors are never shown a local class. */
  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    TypeElement type = ASTHelpers.getSymbol(tree);
    if (DefinitionReader.isService(type) && Declarations.isLocal(type)) {
      new Finding(
              this,
              state.getPath(),
              "The service %s is local, so it gets no loader".formatted(tree.getSimpleName()))
          .report(state);
    }
    return NO_MATCH;
  }

  private static Optional<Fix> correct(
      Definition definition, String attribute, JavacCompilation compilation) {
    NameTemplate template =
        NameTemplate.of(definition.service(), definition.annotation(), attribute);
    if (!Declarations.isVisibleFrom(template.name().packageName(), definition.service())
        || compilation.moduleOf(definition.service()).isHandWritten(template.name())) {
      return Optional.empty();
    }
    return template
        .corrected()
        .map(compilation.elements()::getConstantExpression)
        .flatMap(
            literal ->
                AnnotationSource.of(definition, compilation)
                    .flatMap(
                        annotation ->
                            annotation.set("Change it to " + literal, attribute, literal)));
  }
}
