package dev.spindle.checks.support.loads;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Follows a {@code Class} back to the literals that it can be, within the sources. */
final class ClassLiterals {
  private final JavacCompilation compilation;
  private final Usages usages;
  private final Set<Element> seen = new HashSet<>();
  private final List<Literal> found = new ArrayList<>();

  private final Set<String> names = new HashSet<>();
  private boolean untold;

  record Literal(TypeElement type, TreePath place) {}

  /**
   * What a class or its name can be.
   *
   * @param names the constants, where it is a name
   * @param untold whether it can also be something that cannot be followed
   */
  record Origins(List<Literal> literals, Set<String> names, boolean untold) {}

  private ClassLiterals(JavacCompilation compilation) {
    this.compilation = compilation;
    this.usages = new Usages(compilation);
  }

  static List<Literal> reaching(TreePath expression, JavacCompilation compilation) {
    return originsOf(expression, compilation).literals();
  }

  static Origins originsOf(TreePath expression, JavacCompilation compilation) {
    ClassLiterals search = new ClassLiterals(compilation);
    search.follow(expression);
    return new Origins(search.found, search.names, search.untold);
  }

  /** The class of a call such as {@code type.getName()}. */
  static Optional<ExpressionTree> classNamedBy(Tree tree) {
    return tree instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree select
            && Usages.nameOf(select).matches("get(Canonical|Type)?Name")
            && LoadCall.isClass(select.getExpression())
        ? Optional.of(select.getExpression())
        : Optional.empty();
  }

  private void follow(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof ParenthesizedTree inner) {
      follow(new TreePath(path, inner.getExpression()));
    } else if (tree instanceof TypeCastTree cast) {
      follow(new TreePath(path, cast.getExpression()));
    } else if (tree instanceof ConditionalExpressionTree choice) {
      follow(new TreePath(path, choice.getTrueExpression()));
      follow(new TreePath(path, choice.getFalseExpression()));
    } else if (tree instanceof MemberSelectTree literal
        && literal.getIdentifier().contentEquals("class")) {
      if (ASTHelpers.getSymbol(literal.getExpression()) instanceof TypeElement type
          && type.asType().getKind() == TypeKind.DECLARED) {
        found.add(new Literal(type, path));
      }
    } else if (ASTHelpers.constValue(tree) instanceof String name) {
      names.add(name);
    } else if (classNamedBy(tree).isPresent()) {
      follow(new TreePath(path, classNamedBy(tree).get()));
    } else if (tree instanceof MethodInvocationTree call) {
      followResult(call, path);
    } else if (ASTHelpers.getSymbol(tree) instanceof VariableElement variable) {
      followVariable(variable);
    } else {
      untold |= tree.getKind() != Tree.Kind.NULL_LITERAL;
    }
  }

  /** A method with parameters could mix up its callers' classes, and is not followed. */
  private void followResult(MethodInvocationTree call, TreePath path) {
    if (!(ASTHelpers.getSymbol(call.getMethodSelect()) instanceof ExecutableElement method)) {
      return;
    }
    if (!call.getArguments().isEmpty()) {
      if (Usages.nameOf(call.getMethodSelect()).matches("requireNonNull|checkNotNull|notNull")) {
        call.getArguments().stream()
            .filter(LoadCall::isClass)
            .forEach(argument -> follow(new TreePath(path, argument)));
      } else {
        untold = true;
      }
    } else if (compilation.path(Declarations.classOf(method)).isEmpty()) {
      untold = true;
    } else if (seen.add(method)) {
      followGetter(method);
      usages.overridersOf(method).forEach(this::followGetter);
    }
  }

  private void followGetter(ExecutableElement getter) {
    Optional<TreePath> code =
        compilation.code(getter).filter(path -> path.getLeaf() instanceof MethodTree);
    if (code.isEmpty()) {
      // A record's own accessor has no code.
      ElementFilter.fieldsIn(Declarations.classOf(getter).getEnclosedElements()).stream()
          .filter(field -> field.getSimpleName().equals(getter.getSimpleName()))
          .forEach(this::followVariable);
    } else {
      for (TreePath path : Usages.within(code.get(), tree -> tree instanceof ReturnTree)) {
        ExpressionTree value = ((ReturnTree) path.getLeaf()).getExpression();
        if (value != null && LoadCall.isClass(value)) {
          follow(new TreePath(path, value));
        }
      }
    }
  }

  private void followVariable(VariableElement variable) {
    boolean othersMayAssign =
        variable.getKind().isField()
            && Collections.disjoint(
                variable.getModifiers(), Set.of(Modifier.FINAL, Modifier.PRIVATE));
    untold |= othersMayAssign;
    if (othersMayAssign || !seen.add(variable)) {
      return;
    }
    List<TreePath> values = usages.valuesOf(variable);
    values.forEach(this::follow);
    Element owner = variable.getEnclosingElement();
    if (owner instanceof ExecutableElement method
        && method.getParameters().contains(variable)
        && values.isEmpty()) {
      followArguments(method, method.getParameters().indexOf(variable));
    } else if (owner != null && owner.getKind() == ElementKind.RECORD && values.isEmpty()) {
      ElementFilter.constructorsIn(owner.getEnclosedElements()).stream()
          .flatMap(constructor -> constructor.getParameters().stream())
          .filter(parameter -> parameter.getSimpleName().equals(variable.getSimpleName()))
          .forEach(this::followVariable);
    } else {
      untold |= values.isEmpty();
    }
  }

  private void followArguments(ExecutableElement method, int index) {
    List<TreePath> callers = usages.possibleCallersOf(method);
    untold |= callers.isEmpty();
    for (TreePath use : callers) {
      List<? extends ExpressionTree> arguments = List.of();
      TreePath call = use;
      if (use.getLeaf() instanceof NewClassTree creation) {
        arguments = creation.getArguments();
      } else if (use.getParentPath().getLeaf() instanceof MethodInvocationTree invocation
          && invocation.getMethodSelect().equals(use.getLeaf())) {
        arguments = invocation.getArguments();
        call = use.getParentPath();
      }
      if (index < arguments.size()) {
        follow(new TreePath(call, arguments.get(index)));
      } else {
        untold = true;
      }
    }
  }
}
