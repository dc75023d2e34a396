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
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.report.Suppression;
import dev.spindle.checks.compilation.Compilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "ServiceLoader is not thread-safe, so one in a static field needs a lock",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class SharedServiceLoader extends BugChecker implements VariableTreeMatcher {
  private static final long serialVersionUID = 1L;
  private static final Set<String> ITERATING =
      Set.of("findFirst", "forEach", "iterator", "spliterator", "stream");
  private static final int MAX_CALL_DEPTH = 8;

  @Override
  public Description matchVariable(VariableTree tree, VisitorState state) {
    VarSymbol field = ASTHelpers.getSymbol(tree);
    if (field.getKind() != ElementKind.FIELD
        || !Declarations.isStatic(field)
        || !holdsServiceLoader(field, tree)) {
      return NO_MATCH;
    }
    Compilation compilation = Compilation.of(state);
    Suppression suppression = new Suppression(this, state);
    List<TreePath> races =
        new Usages(compilation)
            .of(field).stream()
                .filter(
                    use ->
                        isIterated(use)
                            && !isGuarded(use, compilation, 0)
                            && !suppression.covers(use))
                .toList();
    if (!races.isEmpty()) {
      CompilationUnitTree unit = state.getPath().getCompilationUnit();
      new Finding(
              this,
              races.stream()
                  .filter(use -> use.getCompilationUnit().equals(unit))
                  .findFirst()
                  .orElse(state.getPath()),
              ("%s is a ServiceLoader that every thread shares, and is iterated without a lock, so"
                      + " threads can miss providers or get NoSuchElementException. Copy its providers"
                      + " to a list once, or synchronize")
                  .formatted(describe(field)))
          .report(state);
    }
    return NO_MATCH;
  }

  private static boolean holdsServiceLoader(Element field, VariableTree tree) {
    TypeMirror value =
        tree.getInitializer() == null ? null : ASTHelpers.getType(tree.getInitializer());
    return isServiceLoader(field.asType()) || (value != null && isServiceLoader(value));
  }

  private static boolean isServiceLoader(TypeMirror type) {
    return Hierarchy.classOf(type)
        .filter(it -> it.getQualifiedName().contentEquals("java.util.ServiceLoader"))
        .isPresent();
  }

  private static boolean isIterated(TreePath use) {
    Tree parent = use.getParentPath().getLeaf();
    return (parent instanceof EnhancedForLoopTree loop
            && loop.getExpression().equals(use.getLeaf()))
        || (parent instanceof MemberSelectTree && ITERATING.contains(Usages.nameOf(parent)));
  }

  /** Whether the code holds a lock, or runs while its class is initialised, which takes one. */
  private static boolean isGuarded(TreePath code, Compilation compilation, int depth) {
    for (TreePath path = code; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof SynchronizedTree
          || (tree instanceof TryTree attempt && unlocks(attempt, path))) {
        return true;
      }
      if (tree instanceof MethodTree method) {
        return isGuarded(ASTHelpers.getSymbol(method), compilation, depth);
      }
      if (path.getParentPath() != null && path.getParentPath().getLeaf() instanceof ClassTree) {
        return (tree instanceof BlockTree block && block.isStatic())
            || (tree instanceof VariableTree variable
                && Declarations.isStatic(ASTHelpers.getSymbol(variable)));
      }
    }
    return false;
  }

  private static boolean isGuarded(MethodSymbol method, Compilation compilation, int depth) {
    if (method.getModifiers().contains(Modifier.SYNCHRONIZED)
        || method.getAnnotationMirrors().stream()
            .anyMatch(
                mirror ->
                    Hierarchy.nameOf(mirror.getAnnotationType())
                        .matches(".*\\.(GuardedBy|Synchronized|Locked)"))) {
      return true;
    }
    if (Declarations.isPublic(method) || method.getModifiers().contains(Modifier.PROTECTED)) {
      return false;
    }
    List<TreePath> callers = new Usages(compilation).callersOf(method);
    return depth > MAX_CALL_DEPTH
        || (!callers.isEmpty()
            && callers.stream().allMatch(caller -> isGuarded(caller, compilation, depth + 1)));
  }

  private static boolean unlocks(TryTree attempt, TreePath path) {
    return attempt.getFinallyBlock() != null
        && !Usages.within(
                new TreePath(path, attempt.getFinallyBlock()),
                tree -> Usages.nameOf(tree).matches("unlock.*|release"))
            .isEmpty();
  }
}
