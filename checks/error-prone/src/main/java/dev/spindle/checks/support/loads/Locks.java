package dev.spindle.checks.support.loads;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Tells whether only one thread at a time runs some code. */
public final class Locks {
  private static final int MAX_CALL_DEPTH = 8;

  private final JavacCompilation compilation;
  private final Element field;

  /** The code is that which uses this field. */
  public Locks(JavacCompilation compilation, Element field) {
    this.compilation = compilation;
    this.field = field;
  }

  /** Whether the code holds a lock, or runs before another thread can see the field. */
  public boolean guard(TreePath code) {
    return guard(code, 0);
  }

  private boolean guard(TreePath code, int depth) {
    for (TreePath path = code; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof SynchronizedTree
          || (tree instanceof TryTree attempt && unlocks(attempt, path))) {
        return true;
      }
      if (tree instanceof MethodTree method) {
        return !Usages.within(
                    path, inner -> Usages.nameOf(inner).matches("holdsLock|isHeldByCurrentThread"))
                .isEmpty()
            || guard(ASTHelpers.getSymbol(method), depth);
      }
      if (path.getParentPath() != null
          && path.getParentPath().getLeaf() instanceof ClassTree owner) {
        return (tree instanceof BlockTree block && block.isStatic())
            || (tree instanceof VariableTree variable
                && Declarations.isStatic(ASTHelpers.getSymbol(variable)))
            || makesTheHolder(ASTHelpers.getSymbol(owner));
      }
    }
    return false;
  }

  private boolean guard(ExecutableElement method, int depth) {
    if (method.getModifiers().contains(Modifier.SYNCHRONIZED)
        || (method.getKind() == ElementKind.CONSTRUCTOR
            && makesTheHolder(Declarations.classOf(method)))
        || method.getAnnotationMirrors().stream()
            .anyMatch(
                mirror ->
                    Hierarchy.nameOf(mirror.getAnnotationType())
                        .matches(".*\\.(GuardedBy|Synchronized|Locked)"))) {
      return true;
    }
    // Anyone can call such a method. A subclass that calls a protected one is to mind the lock.
    if (Declarations.isVisibleFrom("-", method)) {
      return false;
    }
    List<TreePath> callers = new Usages(compilation).possibleCallersOf(method);
    return depth > MAX_CALL_DEPTH
        || (!callers.isEmpty() && callers.stream().allMatch(caller -> guard(caller, depth + 1)));
  }

  private boolean makesTheHolder(TypeElement type) {
    return !Declarations.isStatic(field) && Hierarchy.isSubtype(type, Declarations.classOf(field));
  }

  private static boolean unlocks(TryTree attempt, TreePath path) {
    return attempt.getFinallyBlock() != null
        && !Usages.within(
                new TreePath(path, attempt.getFinallyBlock()),
                tree -> Usages.nameOf(tree).matches("unlock.*|release"))
            .isEmpty();
  }
}
