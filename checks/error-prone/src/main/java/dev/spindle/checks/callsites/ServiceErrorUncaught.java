package dev.spindle.checks.callsites;

import static com.google.errorprone.BugPattern.SeverityLevel.ERROR;
import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.TryTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Names;
import dev.spindle.checks.fix.ThrowableUses;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.support.loads.CatchPurpose;
import dev.spindle.checks.support.loads.Iterations;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "ServiceLoader throws ServiceConfigurationError, which is no Exception",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceErrorUncaught extends BugChecker implements TryTreeMatcher {
  private static final long serialVersionUID = 1L;
  private static final String ERROR = "java.util.ServiceConfigurationError";
  private static final Set<String> CATCH_IT =
      Set.of(ERROR, "java.lang.Error", "java.lang.Throwable");
  private static final Set<String> SEEM_TO =
      Set.of("java.lang.Exception", "java.lang.RuntimeException");

  @Override
  public Description matchTry(TryTree tree, VisitorState state) {
    Optional<? extends CatchTree> clause =
        tree.getCatches().stream().filter(one -> catches(one, SEEM_TO)).findFirst();
    if (clause.isEmpty() || !tree.getResources().isEmpty()) {
      return NO_MATCH;
    }
    JavacCompilation compilation = JavacCompilation.of(state);
    String text = compilation.textOf(state.getPath()).text();
    if (!text.contains("Loader") && !text.contains("load")) {
      return NO_MATCH;
    }
    TreePath block = new TreePath(state.getPath(), tree.getBlock());
    TreePath place = new TreePath(state.getPath(), clause.get());
    List<TreePath> iterations = new Iterations(compilation).within(block);
    if (iterations.stream().anyMatch(iteration -> escapes(iteration, tree))
        && CatchPurpose.isTheLoad(block, place, iterations)) {
      new Finding(
              this,
              place,
              "A broken provider makes ServiceLoader throw ServiceConfigurationError, which is no Exception, so it will escape this catch")
          .fix(catchItToo(place, compilation).map(Fix::asGuess))
          .report(state);
    }
    return NO_MATCH;
  }

  /**
   * Whether nothing in the method deals with the error, and this is the nearest try that seems to.
   */
  private static boolean escapes(TreePath iteration, TryTree attempt) {
    boolean reached = false;
    Tree inner = iteration.getLeaf();
    for (Tree tree : iteration) {
      if (tree instanceof TryTree around && around.getBlock().equals(inner)) {
        reached |= around.equals(attempt);
        for (CatchTree clause : around.getCatches()) {
          if (catches(clause, CATCH_IT) || (!reached && catches(clause, SEEM_TO))) {
            return false;
          }
        }
      } else if (tree instanceof MethodTree method) {
        return method.getThrows().stream().noneMatch(thrown -> isOneOf(thrown, CATCH_IT));
      } else if (tree instanceof LambdaExpressionTree) {
        break;
      }
      inner = tree;
    }
    return true;
  }

  private static boolean catches(CatchTree clause, Set<String> names) {
    Tree type = clause.getParameter().getType();
    return type instanceof UnionTypeTree union
        ? union.getTypeAlternatives().stream().anyMatch(one -> isOneOf(one, names))
        : isOneOf(type, names);
  }

  private static boolean isOneOf(Tree type, Set<String> names) {
    return ASTHelpers.getSymbol(type) instanceof TypeElement element
        && names.contains(element.getQualifiedName().toString());
  }

  /** The parameter becomes a final Throwable, so that must be all that the block needs. */
  private static Optional<Fix> catchItToo(TreePath clause, JavacCompilation compilation) {
    VariableTree parameter = ((CatchTree) clause.getLeaf()).getParameter();
    SourceText source = compilation.textOf(clause);
    Element variable = ASTHelpers.getSymbol(parameter);
    if (!source.isWritten(parameter.getType())
        || !Usages.within(
                clause,
                tree ->
                    tree instanceof IdentifierTree && variable.equals(ASTHelpers.getSymbol(tree)))
            .stream()
            .allMatch(ThrowableUses::takesAny)) {
      return Optional.empty();
    }
    Fix fix = new Fix("Catch ServiceConfigurationError too", source);
    return Optional.of(
        fix.with(
            Edit.insert(
                source.end(parameter.getType()),
                " | " + new Names(compilation, clause).imported(ERROR, fix))));
  }
}
