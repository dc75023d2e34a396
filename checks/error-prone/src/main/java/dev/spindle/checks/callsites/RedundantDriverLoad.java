package dev.spindle.checks.callsites;

import static com.google.errorprone.BugPattern.SeverityLevel.SUGGESTION;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.ExpressionStatementTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.util.TreePath;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Thrown;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.support.jdbc.DiscoveredDrivers;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.Hierarchy;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "DriverManager discovers a registered driver without Class.forName",
    severity = SUGGESTION,
    linkType = BugPattern.LinkType.NONE)
public final class RedundantDriverLoad extends BugChecker
    implements ExpressionStatementTreeMatcher {
  private static final long serialVersionUID = 1L;
  private static final String NOT_FOUND = "java.lang.ClassNotFoundException";

  @Override
  public Description matchExpressionStatement(ExpressionStatementTree tree, VisitorState state) {
    if (!isForName(tree.getExpression()) || !JavacCompilation.of(state).flags().asksFor(this)) {
      return NO_MATCH;
    }
    List<? extends ExpressionTree> arguments =
        ((MethodInvocationTree) tree.getExpression()).getArguments();
    JavacCompilation compilation = JavacCompilation.of(state);
    if (arguments.size() == 1
        && ASTHelpers.constValue(arguments.get(0)) instanceof String name
        && compilation
            .moduleOf(state.getPath().getCompilationUnit())
            .findClass(name)
            .filter(new DiscoveredDrivers(compilation)::contains)
            .isPresent()) {
      new Finding(
              this,
              state.getPath(),
              "%s is a registered java.sql.Driver, so DriverManager will load it without this call"
                  .formatted(name))
          .fix(remove(tree, state))
          .report(state);
    }
    return NO_MATCH;
  }

  private static boolean isForName(Tree tree) {
    return tree instanceof MethodInvocationTree call
        && Usages.nameOf(call.getMethodSelect()).equals("forName")
        && ASTHelpers.getSymbol(call).owner.getQualifiedName().contentEquals("java.lang.Class");
  }

  /** Takes with it a catch clause that nothing else could reach, which javac would reject. */
  private static Optional<Fix> remove(ExpressionStatementTree statement, VisitorState state) {
    SourceText source = JavacCompilation.of(state).textOf(state.getPath());
    if (!(state.getPath().getParentPath().getLeaf() instanceof BlockTree)
        || !source.isWritten(statement)) {
      return Optional.empty();
    }
    Fix fix = new Fix("Remove the call", source);
    for (TreePath path = state.getPath().getParentPath();
        path != null;
        path = path.getParentPath()) {
      Tree around = path.getLeaf();
      if (around instanceof MethodTree
          || around instanceof LambdaExpressionTree
          || around instanceof ClassTree) {
        break;
      }
      if (path.getParentPath().getLeaf() instanceof TryTree attempt
          && attempt.getBlock().equals(around)) {
        Optional<? extends CatchTree> clause =
            attempt.getCatches().stream().filter(it -> caught(it).isPresent()).findFirst();
        if (clause.isPresent()) {
          return removeFrom(path.getParentPath(), clause.get(), statement, fix);
        }
      }
    }
    return Optional.of(fix.with(source.remove(statement)));
  }

  private static Optional<Fix> removeFrom(
      TreePath path, CatchTree clause, Tree statement, Fix fix) {
    SourceText source = fix.source();
    TryTree attempt = (TryTree) path.getLeaf();
    if (attempt.getBlock().getStatements().equals(List.of(statement))
        && attempt.getResources().isEmpty()
        && attempt.getFinallyBlock() == null) {
      return Optional.of(fix.with(source.remove(attempt)))
          .filter(unused -> path.getParentPath().getLeaf() instanceof BlockTree);
    }
    List<TreePath> throwers =
        Usages.within(
            new TreePath(path, attempt.getBlock()),
            tree ->
                Thrown.by(tree).stream()
                    .anyMatch(
                        type ->
                            Hierarchy.isSubtype(type, "java.lang.ReflectiveOperationException")));
    if (throwers.size() > 1) {
      // Whether the clause is still needed would depend on which other fixes are applied.
      return Optional.empty();
    }
    fix.with(source.remove(statement));
    if (clause.getParameter().getType() instanceof UnionTypeTree union) {
      List<? extends Tree> types = union.getTypeAlternatives();
      int index = types.indexOf(caught(clause).orElseThrow());
      return Optional.of(
          fix.with(
              index == 0
                  ? Edit.delete(source.start(types.get(0)), source.start(types.get(1)))
                  : Edit.delete(source.end(types.get(index - 1)), source.end(types.get(index)))));
    }
    int index = attempt.getCatches().indexOf(clause);
    Tree previous = index == 0 ? attempt.getBlock() : attempt.getCatches().get(index - 1);
    return attempt.getCatches().size() > 1
            || attempt.getFinallyBlock() != null
            || !attempt.getResources().isEmpty()
        ? Optional.of(fix.with(Edit.delete(source.end(previous), source.end(clause))))
        : Optional.empty();
  }

  /** The checked type by which the clause catches a missing class. */
  private static Optional<Tree> caught(CatchTree clause) {
    Tree written = clause.getParameter().getType();
    List<? extends Tree> types =
        written instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(written);
    return types.stream()
        .filter(
            type ->
                Set.of(NOT_FOUND, "java.lang.ReflectiveOperationException")
                    .contains(String.valueOf(ASTHelpers.getSymbol(type))))
        .map(Tree.class::cast)
        .findFirst();
  }
}
