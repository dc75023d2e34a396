package dev.spindle.checks.support.loads;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** A call of {@code ServiceLoader.load} or {@code loadInstalled} on a class literal. */
public record LoadCall(MethodInvocationTree call, TypeElement service) {

  public static Optional<LoadCall> of(Tree tree) {
    if (!(tree instanceof MethodInvocationTree call)
        || !(ASTHelpers.getSymbol(call.getMethodSelect()) instanceof MethodSymbol method)
        || !method.isStatic()
        || !method.owner.getQualifiedName().contentEquals("java.util.ServiceLoader")) {
      return Optional.empty();
    }
    for (ExpressionTree argument : call.getArguments()) {
      if (ASTHelpers.stripParentheses(argument) instanceof MemberSelectTree literal
          && literal.getIdentifier().contentEquals("class")
          && ASTHelpers.getSymbol(literal.getExpression()) instanceof TypeElement service
          && service.asType().getKind() == TypeKind.DECLARED) {
        return Optional.of(new LoadCall(call, service));
      }
    }
    return Optional.empty();
  }
}
