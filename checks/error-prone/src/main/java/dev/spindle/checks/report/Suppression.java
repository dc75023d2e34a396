package dev.spindle.checks.report;

import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.model.AnnotationUse;
import java.util.Set;
import javax.lang.model.element.Element;

/**
 * Tells whether {@code @SuppressWarnings} silences a check. Error Prone only looks around the tree
 * that it is visiting, and never at a package or module.
 */
public record Suppression(Set<String> names, VisitorState state) {

  public Suppression(BugChecker check, VisitorState state) {
    this(Set.of(check.canonicalName(), "all"), state);
  }

  /** Whether the element, or anything around it, silences the check. */
  public boolean covers(Element element) {
    if (state.errorProneOptions().isIgnoreSuppressionAnnotations()) {
      return false;
    }
    JavacCompilation.of(state).relyOn(element);
    for (Element e = element; e != null; e = e.getEnclosingElement()) {
      if (AnnotationUse.find(e, "java.lang.SuppressWarnings").stream()
          .flatMap(use -> use.values("value").stream())
          .anyMatch(names::contains)) {
        return true;
      }
    }
    // A class file does not keep the annotation, and a partial rebuild sees only that.
    return JavacCompilation.of(state)
        .moduleOf(element)
        .uncompiledDeclaration()
        .filter(text -> names.stream().anyMatch(name -> text.contains("\"" + name + "\"")))
        .isPresent();
  }

  /** Whether a declaration around the place silences the check. */
  public boolean covers(TreePath place) {
    Trees trees = JavacCompilation.of(state).trees();
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof ClassTree
          || tree instanceof MethodTree
          || tree instanceof VariableTree
          || tree instanceof ModuleTree) {
        Element declared = trees.getElement(path);
        if (declared != null && covers(declared)) {
          return true;
        }
      }
    }
    return false;
  }
}
