package dev.spindle.checks.fix;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import java.util.List;
import java.util.Optional;

/** Silences a check on a class, method, variable or module. */
public final class SuppressFix {
  private static final String ANNOTATION = "java.lang.SuppressWarnings";

  private SuppressFix() {}

  public static Optional<Fix> on(TreePath declaration, String check, JavacCompilation compilation) {
    SourceText source = compilation.textOf(declaration);
    Tree tree = declaration.getLeaf();
    String literal = '"' + check + '"';
    Fix fix = new Fix("Suppress " + check, source).asGuess();
    List<? extends AnnotationTree> annotations =
        tree instanceof ModuleTree module
            ? module.getAnnotations()
            : Modifiers.of(tree).getAnnotations();
    for (AnnotationTree annotation : annotations) {
      if (AnnotationSource.nameOf(annotation).equals(ANNOTATION) && source.isWritten(annotation)) {
        return new AnnotationSource(compilation, new TreePath(declaration, annotation))
            .value("value")
            .map(value -> extend(fix, value, literal));
      }
    }
    return tree instanceof ModuleTree || source.isWritten(tree)
        ? Optional.of(
            fix.with(new Modifiers(source, tree).annotate("@SuppressWarnings(" + literal + ")")))
        : Optional.empty();
  }

  private static Fix extend(Fix fix, ExpressionTree value, String literal) {
    SourceText source = fix.source();
    if (!(value instanceof NewArrayTree array)) {
      return fix.with(Edit.insert(source.start(value), "{"))
          .with(Edit.insert(source.end(value), ", " + literal + "}"));
    }
    List<? extends ExpressionTree> items = array.getInitializers();
    return items.isEmpty()
        ? fix.with(Edit.insert(source.start(array) + 1, literal))
        : fix.with(Edit.insert(source.end(items.get(items.size() - 1)), ", " + literal));
  }
}
