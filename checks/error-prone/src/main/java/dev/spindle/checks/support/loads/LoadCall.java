package dev.spindle.checks.support.loads;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Hierarchy;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** A call of {@code ServiceLoader.load} or {@code loadInstalled} on a class literal. */
public record LoadCall(MethodInvocationTree call, TypeElement service) {
  /** Each file that has such a call has this word. */
  static final String WORD = "ServiceLoader";

  public static Optional<LoadCall> of(Tree tree) {
    return serviceArgumentOf(tree).map(ASTHelpers::stripParentheses).orElse(null)
                instanceof MemberSelectTree literal
            && literal.getIdentifier().contentEquals("class")
            && ASTHelpers.getSymbol(literal.getExpression()) instanceof TypeElement service
            && service.asType().getKind() == TypeKind.DECLARED
        ? Optional.of(new LoadCall((MethodInvocationTree) tree, service))
        : Optional.empty();
  }

  /** Present for any call of those methods. */
  static Optional<ExpressionTree> serviceArgumentOf(Tree tree) {
    return tree instanceof MethodInvocationTree call
            && ASTHelpers.getSymbol(call.getMethodSelect()) instanceof MethodSymbol method
            && method.isStatic()
            && method.owner.getQualifiedName().contentEquals("java.util.ServiceLoader")
        ? call.getArguments().stream()
            .filter(LoadCall::isClass)
            .<ExpressionTree>map(argument -> argument)
            .findFirst()
        : Optional.empty();
  }

  static List<TreePath> allIn(CompilationUnitTree unit) {
    return Usages.within(new TreePath(unit), tree -> serviceArgumentOf(tree).isPresent());
  }

  /** The services that can reach one of those calls. */
  static List<ClassLiterals.Literal> literalsOf(TreePath call, JavacCompilation compilation) {
    return ClassLiterals.reaching(
        new TreePath(call, serviceArgumentOf(call.getLeaf()).orElseThrow()), compilation);
  }

  static boolean isClass(ExpressionTree value) {
    TypeMirror type = ASTHelpers.getType(value);
    return type != null && Hierarchy.nameOf(type).equals("java.lang.Class");
  }
}
