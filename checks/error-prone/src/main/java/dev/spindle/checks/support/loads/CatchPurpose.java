package dev.spindle.checks.support.loads;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.Thrown;
import dev.spindle.model.Declarations;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;

/** Tells whether a catch is plainly there for a load, and for nothing else in its try. */
public final class CatchPurpose {
  /** What code does with providers as it collects them, and does not expect to fail. */
  private static final Pattern HARMLESS_CLASS =
      Pattern.compile(
          "java\\.util\\.((concurrent|concurrent\\.atomic|logging|stream)\\.)?[A-Z].*|java\\.io\\.PrintStream|java\\.lang\\.(Class|ClassLoader|Iterable|Object|String|StringBuilder|Thread)|.*\\.(Log|Logger)");

  private static final Pattern SPEAKS_OF_LOADING =
      Pattern.compile("(?is).*(\\bload|discover|ServiceLoader).*");

  private CatchPurpose() {}

  public static boolean isTheLoad(TreePath block, TreePath clause, List<TreePath> iterations) {
    List<TreePath> throwing =
        Usages.within(
            block,
            tree ->
                tree instanceof ThrowTree
                    || Thrown.by(tree).stream().anyMatch(Declarations::isChecked));
    if (!throwing.isEmpty() || rethrows((CatchTree) clause.getLeaf())) {
      return false;
    }
    Set<Tree> loading = iterations.stream().map(TreePath::getLeaf).collect(Collectors.toSet());
    List<ExecutableElement> others = new ArrayList<>();
    for (TreePath call :
        Usages.within(
            block,
            tree ->
                tree instanceof MethodInvocationTree
                    || tree instanceof NewClassTree
                    || tree instanceof MemberReferenceTree)) {
      if (!loading.contains(call.getLeaf())
          && ASTHelpers.getSymbol(call.getLeaf()) instanceof ExecutableElement method
          && !isHarmless(method, call)) {
        others.add(method);
      }
    }
    return others.isEmpty()
        || (others.stream()
                .noneMatch(
                    method -> method.getSimpleName().toString().matches("(?i).*(load|discover).*"))
            && !Usages.within(clause, CatchPurpose::speaksOfLoading).isEmpty());
  }

  /** Such a catch only cleans up. */
  private static boolean rethrows(CatchTree clause) {
    return clause.getBlock().getStatements().stream()
        .anyMatch(
            statement ->
                statement instanceof ThrowTree thrown
                    && ASTHelpers.getSymbol(clause.getParameter())
                        .equals(ASTHelpers.getSymbol(thrown.getExpression())));
  }

  private static boolean isHarmless(ExecutableElement method, TreePath call) {
    String name = method.getSimpleName().toString();

    boolean isQuery =
        method.getParameters().isEmpty()
            && name.matches("(get|is)[A-Z].*|id|name|priority|order")
            && !(call.getParentPath().getLeaf() instanceof ExpressionStatementTree);
    return isQuery
        || (!name.matches("call|run")
            && HARMLESS_CLASS.matcher(Declarations.classOf(method).getQualifiedName()).matches());
  }

  private static boolean speaksOfLoading(Tree tree) {
    return tree instanceof LiteralTree literal
        && literal.getValue() instanceof String text
        && SPEAKS_OF_LOADING.matcher(text).matches();
  }
}
