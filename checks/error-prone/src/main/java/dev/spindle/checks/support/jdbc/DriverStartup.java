package dev.spindle.checks.support.jdbc;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Instantiation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Follows the code that runs when ServiceLoader makes a JDBC driver. */
public final class DriverStartup {
  private static final String DRIVER = "java.sql.Driver";

  private final JavacCompilation compilation;
  private final Set<Element> seen = new HashSet<>();
  private final Deque<Element> waiting = new ArrayDeque<>();

  public DriverStartup(JavacCompilation compilation) {
    this.compilation = compilation;
  }

  /** False only if none of it registers a driver, and none is out of sight that might. */
  public boolean mayRegister(Element provider) {
    reach(Declarations.classOf(provider));
    reach(provider);
    if (provider instanceof TypeElement type) {
      Declarations.noArgumentConstructor(type).ifPresent(this::reach);
      Instantiation.providerMethod(type).ifPresent(this::reach);
    }
    while (!waiting.isEmpty()) {
      if (mayRegisterIn(waiting.remove())) {
        return true;
      }
    }
    return false;
  }

  private void reach(Element element) {
    if (seen.add(element)) {
      waiting.add(element);
    }
  }

  private boolean mayRegisterIn(Element element) {
    Optional<TreePath> path = compilation.code(element);
    if (!(element instanceof TypeElement type)) {
      return path.filter(this::mayRegisterAt).isPresent();
    }
    // A driver that comes from a jar has most likely seen to its own registration.
    if (path.isEmpty()) {
      return type.getKind().isClass() && Hierarchy.isSubtype(type.asType(), DRIVER);
    }
    Hierarchy.classOf(type.getSuperclass()).ifPresent(this::reach);
    return ((ClassTree) path.get().getLeaf())
        .getMembers().stream()
            .filter(member -> member instanceof BlockTree || member instanceof VariableTree)
            .anyMatch(member -> mayRegisterAt(new TreePath(path.get(), member)));
  }

  private boolean mayRegisterAt(TreePath code) {
    for (TreePath use :
        Usages.within(
            code, tree -> tree instanceof NewClassTree || !Usages.nameOf(tree).isEmpty())) {
      Symbol symbol = ASTHelpers.getSymbol(use.getLeaf());
      if (symbol instanceof ExecutableElement method && mayRegisterByCalling(method, use)) {
        return true;
      }
      if (symbol instanceof VariableElement field
          && field.getKind().isField()
          && Declarations.isStatic(field)
          && !field.getSimpleName().contentEquals("class")) {
        reach(Declarations.classOf(field));
      }
    }
    return false;
  }

  private boolean mayRegisterByCalling(ExecutableElement method, TreePath use) {
    String name = method.getSimpleName().toString();
    TypeElement owner = Declarations.classOf(method);
    if (name.equals("registerDriver") || name.equals("forName") || name.equals("invoke")) {
      return true;
    }
    if (compilation.code(owner).isPresent()) {
      reach(owner);
      reach(method);
      if (method.getKind() == ElementKind.METHOD && !Declarations.isStatic(method)) {
        new Usages(compilation).overridersOf(method).forEach(this::reach);
      }
      return false;
    }
    // A library's method may do it if it is handed a driver, or is called for its effect alone.
    Tree call =
        use.getLeaf() instanceof NewClassTree ? use.getLeaf() : use.getParentPath().getLeaf();
    return !Declarations.packageOf(owner).startsWith("java.")
        && (Hierarchy.isSubtype(owner.asType(), DRIVER)
            || (Declarations.isStatic(method) && method.getReturnType().getKind() == TypeKind.VOID)
            || !Usages.within(new TreePath(use, call), DriverStartup::isDriver).isEmpty());
  }

  private static boolean isDriver(Tree tree) {
    TypeMirror type = tree instanceof ExpressionTree ? ASTHelpers.getType(tree) : null;
    return type != null
        && !(ASTHelpers.getSymbol(tree) instanceof TypeElement)
        && Hierarchy.isSubtype(type, DRIVER);
  }
}
