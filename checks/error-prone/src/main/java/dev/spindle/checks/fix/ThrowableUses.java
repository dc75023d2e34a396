package dev.spindle.checks.fix;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Tells whether code would compile if a caught exception were only known to be a Throwable. */
public final class ThrowableUses {
  private static final Set<String> WIDE_ENOUGH = Set.of("java.lang.Object", "java.lang.Throwable");

  private ThrowableUses() {}

  public static boolean takesAny(TreePath use) {
    Tree parent = use.getParentPath().getLeaf();
    List<? extends ExpressionTree> arguments =
        parent instanceof MethodInvocationTree call
            ? call.getArguments()
            : parent instanceof NewClassTree creation && creation.getClassBody() == null
                ? creation.getArguments()
                : List.of();
    int index = arguments.indexOf(use.getLeaf());
    if (index >= 0 && ASTHelpers.getSymbol(parent) instanceof ExecutableElement method) {
      List<? extends VariableElement> parameters = method.getParameters();
      TypeMirror wanted = parameters.get(Math.min(index, parameters.size() - 1)).asType();
      return isWideEnough(wanted instanceof ArrayType array ? array.getComponentType() : wanted);
    }
    if (parent instanceof MemberSelectTree select) {
      // The type of getClass() follows that of the variable.
      return !select.getIdentifier().contentEquals("getClass")
          ? ASTHelpers.getSymbol(select) instanceof ExecutableElement method
              && isWideEnough(Declarations.classOf(method).asType())
          : use.getParentPath().getParentPath().getParentPath().getLeaf()
              instanceof MemberSelectTree;
    }
    return parent.getKind() == Tree.Kind.PLUS || parent instanceof InstanceOfTree;
  }

  private static boolean isWideEnough(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED && WIDE_ENOUGH.contains(Hierarchy.nameOf(type));
  }
}
