package dev.spindle.checks.support.loads;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * The services that the sources pass to ServiceLoader.
 *
 * @param dropped those of a load whose result is dropped at once. That is a hint to a shrinker, and
 *     asks for nothing
 */
record SourceLoads(Set<TypeElement> kept, Set<TypeElement> dropped) {
  static SourceLoads in(JavacCompilation compilation) {
    SourceLoads loads = new SourceLoads(new HashSet<>(), new HashSet<>());
    for (CompilationUnitTree unit : compilation.sources().codeWith(LoadCall.WORD)) {
      for (TreePath call : LoadCall.allIn(unit)) {
        boolean isDropped = call.getParentPath().getLeaf() instanceof ExpressionStatementTree;
        for (ClassLiterals.Literal literal : LoadCall.literalsOf(call, compilation)) {
          (isDropped ? loads.dropped : loads.kept).add(literal.type());
        }
      }
    }
    return loads;
  }
}
