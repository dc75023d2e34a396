package dev.spindle.checks.fix;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import dev.spindle.model.Hierarchy;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The exceptions that one tree can throw by itself, leaving its children aside. */
public final class Thrown {
  private Thrown() {}

  public static List<? extends TypeMirror> by(Tree tree) {
    if (tree instanceof ThrowTree statement) {
      return Stream.ofNullable(ASTHelpers.getType(statement.getExpression())).toList();
    }
    if (tree instanceof TryTree attempt) {
      return attempt.getResources().stream()
          .flatMap(resource -> byClosing(resource).stream())
          .toList();
    }
    Tree callee = tree instanceof MethodInvocationTree call ? call.getMethodSelect() : tree;
    boolean calls =
        tree instanceof MethodInvocationTree
            || tree instanceof NewClassTree
            || tree instanceof MemberReferenceTree;
    return calls && ASTHelpers.getSymbol(callee) instanceof ExecutableElement method
        ? method.getThrownTypes()
        : List.of();
  }

  private static List<? extends TypeMirror> byClosing(Tree resource) {
    Optional<TypeElement> type =
        Optional.ofNullable(ASTHelpers.getType(resource)).flatMap(Hierarchy::classOf);
    return type.map(Thrown::byClose).orElse(List.of());
  }

  private static List<TypeMirror> byClose(TypeElement type) {
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getSimpleName().contentEquals("close") && method.getParameters().isEmpty()) {
        return List.copyOf(method.getThrownTypes());
      }
    }
    return Hierarchy.declaredSupertypes(type).stream()
        .flatMap(parent -> byClose(parent).stream())
        .toList();
  }
}
