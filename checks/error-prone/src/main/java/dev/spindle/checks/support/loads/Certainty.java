package dev.spindle.checks.support.loads;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.Usages;

/** Tells whether a part of some code runs whenever that code does. */
final class Certainty {
  private Certainty() {}

  static boolean alwaysRuns(TreePath inner, TreePath code) {
    for (TreePath path = inner;
        !path.getLeaf().equals(code.getLeaf());
        path = path.getParentPath()) {
      if (mayBeLeftOut(path.getLeaf(), path.getParentPath())) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayBeLeftOut(Tree tree, TreePath around) {
    Tree parent = around.getLeaf();
    return switch (parent.getKind()) {
      case BLOCK ->
          ((BlockTree) parent)
              .getStatements().stream()
                  .takeWhile(statement -> !statement.equals(tree))
                  .anyMatch(earlier -> mayReturn(new TreePath(around, earlier)));
      case IF -> !((IfTree) parent).getCondition().equals(tree);
      case ENHANCED_FOR_LOOP -> !((EnhancedForLoopTree) parent).getExpression().equals(tree);
      case WHILE_LOOP, FOR_LOOP -> !isLoopOverIterator(parent);
      case CONDITIONAL_EXPRESSION,
          CONDITIONAL_AND,
          CONDITIONAL_OR,
          CASE,
          CATCH,
          LAMBDA_EXPRESSION ->
          true;
      default -> parent instanceof ClassTree;
    };
  }

  private static boolean mayReturn(TreePath statement) {
    return Usages.within(statement, ReturnTree.class::isInstance).stream()
        .anyMatch(exit -> Iterations.runsAtOnce(exit, statement));
  }

  static boolean isLoopOverIterator(Tree tree) {
    Tree condition = tree instanceof ForLoopTree counted ? counted.getCondition() : null;
    return String.valueOf(tree instanceof WhileLoopTree loop ? loop.getCondition() : condition)
        .contains(".hasNext()");
  }
}
