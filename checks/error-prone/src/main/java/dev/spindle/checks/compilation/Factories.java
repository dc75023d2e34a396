package dev.spindle.checks.compilation;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Tells which classes a {@code provider()} method makes, where a service file lists those. */
record Factories(JavacCompilation compilation, TypeElement service) {
  /** How many fields and methods are followed. */
  private static final int MAX_FOLLOWED = 16;

  /** Absent if that cannot be told, as of a class file or of reflection. */
  Optional<Set<TypeElement>> productsOf(ExecutableElement factory) {
    Set<TypeElement> products = new HashSet<>();
    addIfProduct(factory.getReturnType(), products);
    boolean makesUnnamed = false;
    List<Element> followed = new ArrayList<>(List.of(factory));
    for (int i = 0; i < Math.min(followed.size(), MAX_FOLLOWED); i++) {
      for (TreePath code : compilation.code(followed.get(i)).stream().toList()) {
        for (TreePath path : Usages.within(code, tree -> tree instanceof ExpressionTree)) {
          Tree tree = path.getLeaf();
          TypeMirror type = ASTHelpers.getType(tree);
          if (type == null || !Hierarchy.isSubtype(type, service)) {
            continue;
          }
          Element symbol = ASTHelpers.getSymbol(tree);
          makesUnnamed |=
              tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree;
          if (!(symbol instanceof TypeElement)) {
            addIfProduct(type, products);
          }
          if (symbol != null
              && (symbol.getKind().isField() || symbol.getKind() == ElementKind.METHOD)
              && !followed.contains(symbol)) {
            followed.add(symbol);
          }
        }
      }
    }
    return products.isEmpty() && !makesUnnamed ? Optional.empty() : Optional.of(products);
  }

  private void addIfProduct(TypeMirror type, Set<TypeElement> products) {
    Hierarchy.classOf(type)
        .filter(found -> !found.equals(service) && !Declarations.isAbstract(found))
        .ifPresent(products::add);
  }
}
