package dev.spindle.checks.support.loads;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Finds the code that makes ServiceLoader read files and make providers, and so throw. */
public record Iterations(JavacCompilation compilation) {
  private static final String LOADER = "java.util.ServiceLoader";
  private static final int MAX_STEPS = 12;

  /**
   * The loops and calls at or below a path. Those in a lambda or a class may run at another time.
   */
  public List<TreePath> within(TreePath code) {
    return Usages.within(
            code,
            tree -> tree instanceof EnhancedForLoopTree || tree instanceof MethodInvocationTree)
        .stream()
        .filter(path -> runsAtOnce(path, code) && iterates(path))
        .toList();
  }

  static boolean runsAtOnce(TreePath inner, TreePath outer) {
    for (Tree tree : inner) {
      if (tree.equals(outer.getLeaf())) {
        break;
      }
      if (tree instanceof LambdaExpressionTree || tree instanceof ClassTree) {
        return false;
      }
    }
    return true;
  }

  private boolean iterates(TreePath path) {
    if (path.getLeaf() instanceof EnhancedForLoopTree) {
      return loaderOf(path).isPresent();
    }
    MethodInvocationTree call = (MethodInvocationTree) path.getLeaf();
    String name = Usages.nameOf(call.getMethodSelect());
    if (name.matches("load|loadById")
        && ASTHelpers.getSymbol(call.getMethodSelect()) instanceof ExecutableElement method
        && compilation
            .path(Declarations.classOf(method))
            .filter(at -> compilation.isOurs(at.getCompilationUnit()))
            .isPresent()) {
      return true;
    }
    return call.getMethodSelect() instanceof MemberSelectTree select
        && (is(select.getExpression(), LOADER + ".Provider")
            ? name.equals("get")
            : !isSequence(call)
                && !name.matches("reload|toString|hashCode|equals|getClass|close")
                && loaderOf(path).isPresent());
  }

  /** The ServiceLoader that an iteration draws on. */
  Optional<ExpressionTree> loaderOf(TreePath iteration) {
    if (iteration.getLeaf() instanceof EnhancedForLoopTree loop) {
      return loaderBehind(loop.getExpression(), 0);
    }
    return ((MethodInvocationTree) iteration.getLeaf()).getMethodSelect()
            instanceof MemberSelectTree select
        ? loaderBehind(select.getExpression(), 0)
        : Optional.empty();
  }

  /** Present for a ServiceLoader, and for an iterator or a stream that draws on one. */
  private Optional<ExpressionTree> loaderBehind(ExpressionTree written, int steps) {
    ExpressionTree tree = ASTHelpers.stripParentheses(written);
    if (is(tree, LOADER)) {
      return Optional.of(tree);
    }
    if (steps > MAX_STEPS || !isSequence(tree)) {
      return Optional.empty();
    }
    List<ExpressionTree> sources = new ArrayList<>();
    if (tree instanceof MethodInvocationTree call) {
      if (call.getMethodSelect() instanceof MemberSelectTree select) {
        sources.add(select.getExpression());
      }
      if (Usages.nameOf(call.getMethodSelect()).equals("stream")) {
        sources.addAll(call.getArguments());
      }
    } else if (ASTHelpers.getSymbol(tree) instanceof VariableElement variable) {
      new Usages(compilation)
          .valuesOf(variable)
          .forEach(value -> sources.add((ExpressionTree) value.getLeaf()));
    }
    return sources.stream().flatMap(source -> loaderBehind(source, steps + 1).stream()).findFirst();
  }

  private static boolean isSequence(ExpressionTree tree) {
    TypeMirror type = ASTHelpers.getType(tree);
    return type != null
        && (Hierarchy.nameOf(type)
                .matches("java\\.util\\.(Iterator|Spliterator)|java\\.lang\\.Iterable")
            || Hierarchy.isSubtype(type, "java.util.stream.BaseStream"));
  }

  public static boolean isServiceLoader(Tree tree) {
    return is(tree, LOADER);
  }

  /** An instance of the class, and not its name. */
  private static boolean is(Tree tree, String name) {
    TypeMirror type = ASTHelpers.getType(tree);
    return type != null
        && Hierarchy.nameOf(type).equals(name)
        && !(ASTHelpers.getSymbol(tree) instanceof TypeElement);
  }
}
