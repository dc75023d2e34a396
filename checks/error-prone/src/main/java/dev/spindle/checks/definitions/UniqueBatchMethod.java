package dev.spindle.checks.definitions;

import static com.google.errorprone.BugPattern.SeverityLevel.ERROR;
import static com.google.errorprone.matchers.Description.NO_MATCH;
import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.Body;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Names;
import dev.spindle.checks.report.FlawReport;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.AnnotationUse;
import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.Flaw;
import dev.spindle.model.Flaw.Cause;
import dev.spindle.model.Hierarchy;
import java.util.Collections;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A batch type needs exactly one method that supplies providers",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class UniqueBatchMethod extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;
  private static final String METHOD = "getProviders";

  @Override
  public Description matchCompilationUnit(CompilationUnitTree tree, VisitorState state) {
    new FlawReport(this, state)
        .reportAttributes(
            (definition, flaws) -> addMethod(definition, flaws.get(0), JavacCompilation.of(state)));
    return NO_MATCH;
  }

  private static Optional<Fix> addMethod(
      Definition definition, Flaw flaw, JavacCompilation compilation) {
    if (flaw.cause() != Cause.MISSING_MEMBER) {
      return Optional.empty();
    }
    TypeElement batch = (TypeElement) flaw.culprits().get(0);
    Optional<TreePath> path = compilation.editablePath(batch);
    if (path.isEmpty() || !canTakeMethod(batch, definition, compilation)) {
      return Optional.empty();
    }
    SourceText source = compilation.textOf(path.get());
    Names names = new Names(compilation, path.get());
    Fix fix = new Fix("Add " + METHOD + "() to " + describe(batch), source);
    String method =
        "%s%s<%s%s> %s();"
            .formatted(
                batch.getKind().isInterface() ? "" : "public abstract ",
                names.imported("java.util.stream.Stream", fix),
                names.of(definition.service()),
                wildcards(definition.service()),
                METHOD);
    Optional<Body> body = Body.of(source, (ClassTree) path.get().getLeaf());
    body.ifPresent(found -> found.append(fix, method));
    return body.map(unused -> fix);
  }

  private static String wildcards(TypeElement service) {
    int count = service.getTypeParameters().size();
    return count == 0 ? "" : "<" + String.join(", ", Collections.nCopies(count, "?")) + ">";
  }

  /** A new abstract method breaks each implementation that does not have it already. */
  private static boolean canTakeMethod(
      TypeElement batch, Definition definition, JavacCompilation compilation) {
    return batch.getKind() != ElementKind.ANNOTATION_TYPE
        && Declarations.isVisibleFrom(Declarations.packageOf(batch), definition.service())
        && ElementFilter.methodsIn(compilation.elements().getAllMembers(batch)).stream()
            .noneMatch(
                method ->
                    method.getSimpleName().contentEquals(METHOD)
                        && method.getParameters().isEmpty())
        && AnnotationUse.find(batch, "java.lang.FunctionalInterface").isEmpty()
        && compilation.sources().allCode().stream()
            .flatMap(
                unit ->
                    Usages.within(
                        new TreePath(unit),
                        tree -> isBrokenBy(tree, batch, definition, compilation))
                        .stream())
            .findAny()
            .isEmpty();
  }

  private static boolean isBrokenBy(
      Tree tree, TypeElement batch, Definition definition, JavacCompilation compilation) {
    if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
      TypeMirror target = ASTHelpers.getType(tree);
      return target != null && Hierarchy.isSubtype(target, batch);
    }
    return tree instanceof ClassTree
        && ASTHelpers.getDeclaredSymbol(tree) instanceof TypeElement type
        && !Declarations.isAbstract(type)
        && Hierarchy.isSubtype(type, batch)
        && compilation.definitionReader().batchMethods(definition.service(), type).stream()
            .noneMatch(method -> fits(method, definition));
  }

  private static boolean fits(ExecutableElement method, Definition definition) {
    return method.getSimpleName().contentEquals(METHOD)
        && Declarations.isPublic(method)
        && !Declarations.throwsChecked(method)
        && method
            .getReturnType()
            .toString()
            .equals("java.util.stream.Stream<" + definition.service().getQualifiedName() + ">");
  }
}
