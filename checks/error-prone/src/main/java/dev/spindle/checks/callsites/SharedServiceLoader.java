package dev.spindle.checks.callsites;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;
import static com.google.errorprone.matchers.Description.NO_MATCH;
import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.VariableTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.report.Suppression;
import dev.spindle.checks.support.loads.Iterations;
import dev.spindle.checks.support.loads.Locks;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "ServiceLoader is not thread-safe, so one that threads share needs a lock",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class SharedServiceLoader extends BugChecker implements VariableTreeMatcher {
  private static final long serialVersionUID = 1L;
  private static final Set<String> ITERATING =
      Set.of("findFirst", "forEach", "iterator", "spliterator", "stream");

  @Override
  public Description matchVariable(VariableTree tree, VisitorState state) {
    VarSymbol field = ASTHelpers.getSymbol(tree);
    if (field.getKind() != ElementKind.FIELD
        || !holdsServiceLoader(field, JavacCompilation.of(state))) {
      return NO_MATCH;
    }
    JavacCompilation compilation = JavacCompilation.of(state);
    Optional<String> sharedBy =
        Declarations.isStatic(field)
            ? Optional.of("")
            : singletonOf(Declarations.classOf(field), compilation)
                .map(singleton -> " through " + describe(singleton));
    if (sharedBy.isEmpty()) {
      return NO_MATCH;
    }
    Locks locks = new Locks(compilation, field);
    Suppression suppression = new Suppression(this, state);
    List<TreePath> races =
        new Usages(compilation)
            .of(field).stream()
                .filter(use -> isIterated(use) && !locks.guard(use) && !suppression.covers(use))
                .toList();
    if (!races.isEmpty()) {
      CompilationUnitTree unit = state.getPath().getCompilationUnit();
      new Finding(
              this,
              races.stream()
                  .filter(use -> use.getCompilationUnit().equals(unit))
                  .findFirst()
                  .orElse(state.getPath()),
              ("%s is a ServiceLoader that every thread shares%s, and is iterated without a lock, so"
                      + " threads can miss providers or get NoSuchElementException. Copy its providers"
                      + " to a list once, or synchronize")
                  .formatted(describe(field), sharedBy.get()))
          .report(state);
    }
    return NO_MATCH;
  }

  private static boolean holdsServiceLoader(Element field, JavacCompilation compilation) {
    String type = Hierarchy.nameOf(field.asType());
    return type.equals("java.util.ServiceLoader")
        || (type.equals("java.lang.Iterable")
            && new Usages(compilation)
                .valuesOf(field).stream()
                    .anyMatch(value -> Iterations.isServiceLoader(value.getLeaf())));
  }

  /** The static field or enum constant through which all threads reach one instance of a class. */
  private static Optional<VariableElement> singletonOf(
      TypeElement owner, JavacCompilation compilation) {
    return compilation.moduleOf(owner).types().stream()
        .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
        .filter(Declarations::isStatic)
        .filter(
            field ->
                Hierarchy.isSubtype(field.asType(), owner)
                    || (Hierarchy.classOf(field.asType())
                            .filter(type -> Hierarchy.isSubtype(owner, type))
                            .isPresent()
                        && holdsOne(field, owner, compilation)))
        .findFirst();
  }

  private static boolean holdsOne(Element field, TypeElement owner, JavacCompilation compilation) {
    return new Usages(compilation)
        .valuesOf(field).stream()
            .map(value -> ASTHelpers.getType(value.getLeaf()))
            .anyMatch(type -> type != null && Hierarchy.isSubtype(type, owner));
  }

  private static boolean isIterated(TreePath use) {
    Tree parent = use.getParentPath().getLeaf();
    return (parent instanceof EnhancedForLoopTree loop
            && loop.getExpression().equals(use.getLeaf()))
        || (parent instanceof MemberSelectTree && ITERATING.contains(Usages.nameOf(parent)));
  }
}
