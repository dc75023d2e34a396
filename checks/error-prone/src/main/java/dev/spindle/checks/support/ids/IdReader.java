package dev.spindle.checks.support.ids;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ProviderIndex;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Instantiation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Works out a provider's id from the sources, and gives up wherever it could be wrong. */
record IdReader(JavacCompilation compilation) {
  private static final int MAX_STEPS = 16;

  /**
   * What is known of the provider object.
   *
   * @param constructor the one that made it, with what is known of its arguments
   * @param enumName its name, if it is an enum constant
   */
  private record Instance(
      TypeElement type,
      Optional<ExecutableElement> constructor,
      Map<Element, ConstantId> arguments,
      Optional<String> enumName) {}

  Optional<ConstantId> read(ProviderIndex.Registered provider, Definition definition) {
    if (definition.id().isEmpty()
        || definition.id().get().format().isPresent()
        || !Hierarchy.isSubtype(Declarations.valueType(provider.element()), provider.service())
        || !wrapperKeepsIds(definition)) {
      return Optional.empty();
    }
    ExecutableElement idMethod = definition.id().get().method();
    if (provider.element() instanceof TypeElement type) {
      return Instantiation.providerMethod(type).isPresent()
          ? Optional.empty()
          : idOf(
              new Instance(
                  type, Declarations.noArgumentConstructor(type), Map.of(), Optional.empty()),
              idMethod);
    }
    return valueOf(provider.element())
        .flatMap(value -> idOfValue(value, provider.element(), idMethod));
  }

  /** The loader reads ids through the wrapper, which is free to change them. */
  private boolean wrapperKeepsIds(Definition definition) {
    ExecutableElement id = definition.id().orElseThrow().method();
    return definition.wrapper().isEmpty()
        || implementation(id, definition.wrapper().get().type())
            .flatMap(this::valueOf)
            .filter(
                result ->
                    result.getLeaf() instanceof MethodInvocationTree call
                        && id.equals(ASTHelpers.getSymbol(call.getMethodSelect())))
            .isPresent();
  }

  private Optional<ConstantId> idOfValue(
      TreePath value, Element member, ExecutableElement idMethod) {
    if (value.getLeaf() instanceof LambdaExpressionTree lambda) {
      return Declarations.isAbstract(idMethod)
          ? resultOf(new TreePath(value, lambda.getBody()))
              .flatMap(result -> constant(result, Map.of(), 0))
          : Optional.empty();
    }
    if (!(value.getLeaf() instanceof NewClassTree creation)
        || !(ASTHelpers.getSymbol((Tree) creation) instanceof ExecutableElement constructor)) {
      return Optional.empty();
    }
    return idOf(
        new Instance(
            Declarations.classOf(constructor),
            Optional.of(constructor),
            bind(constructor, creation.getArguments(), value, Map.of()),
            Optional.of(member.getSimpleName().toString())
                .filter(unused -> member.getKind() == ElementKind.ENUM_CONSTANT)),
        idMethod);
  }

  private Optional<ConstantId> idOf(Instance instance, ExecutableElement idMethod) {
    Optional<ExecutableElement> method = implementation(idMethod, instance.type());
    if (method.filter(IdReader::isEnumName).isPresent()) {
      return instance.enumName().map(name -> new ConstantId(name, Optional.empty()));
    }
    Optional<TreePath> result = method.flatMap(this::valueOf);
    if (result.isEmpty()) {
      return Optional.empty();
    }
    Tree expression = result.get().getLeaf();
    if (expression instanceof MethodInvocationTree call) {
      return isOfThis(call.getMethodSelect())
              && isEnumName(ASTHelpers.getSymbol(call.getMethodSelect()))
          ? instance.enumName().map(name -> new ConstantId(name, result))
          : Optional.empty();
    }
    Optional<ConstantId> constant = constant(result.get(), Map.of(), 0);
    return constant.isEmpty()
            && isOfThis(expression)
            && ASTHelpers.getSymbol(expression) instanceof VariableElement field
            && field.getModifiers().contains(Modifier.FINAL)
        ? instance.constructor().flatMap(first -> assigned(field, first, instance.arguments(), 0))
        : constant;
  }

  /** Follows the chain of constructors to the statement that gives a final field its value. */
  private Optional<ConstantId> assigned(
      Element field, ExecutableElement constructor, Map<Element, ConstantId> arguments, int steps) {
    Optional<TreePath> path = compilation.code(constructor);
    if (steps > MAX_STEPS
        || path.isEmpty()
        || !(path.get().getLeaf() instanceof MethodTree tree)
        || tree.getBody() == null) {
      return Optional.empty();
    }
    Optional<ConstantId> inherited = Optional.empty();
    for (StatementTree statement : tree.getBody().getStatements()) {
      ExpressionTree expression =
          statement instanceof ExpressionStatementTree plain ? plain.getExpression() : null;
      if (expression instanceof AssignmentTree assignment
          && field.equals(ASTHelpers.getSymbol(assignment.getVariable()))) {
        return constant(new TreePath(path.get(), assignment.getExpression()), arguments, 0);
      }
      if (expression instanceof MethodInvocationTree call
          && ASTHelpers.getSymbol(call.getMethodSelect()) instanceof ExecutableElement next
          && next.getKind() == ElementKind.CONSTRUCTOR) {
        inherited =
            assigned(
                field, next, bind(next, call.getArguments(), path.get(), arguments), steps + 1);
      }
    }
    return inherited;
  }

  private Map<Element, ConstantId> bind(
      ExecutableElement callee,
      List<? extends ExpressionTree> arguments,
      TreePath call,
      Map<Element, ConstantId> known) {
    Map<Element, ConstantId> bound = new HashMap<>();
    for (int i = 0; i < Math.min(arguments.size(), callee.getParameters().size()); i++) {
      VarSymbol parameter = (VarSymbol) callee.getParameters().get(i);
      if (!isReassigned(parameter, callee)) {
        constant(new TreePath(call, arguments.get(i)), known, 0)
            .ifPresent(id -> bound.put(parameter, id));
      }
    }
    return bound;
  }

  private boolean isReassigned(Element parameter, ExecutableElement owner) {
    Predicate<Tree> assignsIt =
        tree ->
            (tree instanceof AssignmentTree plain
                    && parameter.equals(ASTHelpers.getSymbol(plain.getVariable())))
                || (tree instanceof CompoundAssignmentTree compound
                    && parameter.equals(ASTHelpers.getSymbol(compound.getVariable())));
    return compilation
        .code(owner)
        .filter(path -> !Usages.within(path, assignsIt).isEmpty())
        .isPresent();
  }

  private Optional<ConstantId> constant(
      TreePath path, Map<Element, ConstantId> arguments, int steps) {
    ExpressionTree expression = ASTHelpers.stripParentheses((ExpressionTree) path.getLeaf());
    Symbol symbol = Usages.nameOf(expression).isEmpty() ? null : ASTHelpers.getSymbol(expression);
    if (symbol != null && symbol.getKind() == ElementKind.ENUM_CONSTANT) {
      return Optional.of(new ConstantId(symbol.getSimpleName().toString(), Optional.of(path)));
    }
    if (!(ASTHelpers.constValue(expression) instanceof String text)) {
      return Optional.ofNullable(symbol).map(arguments::get);
    }
    // A constant of this file is best mended where it is declared.
    return Optional.ofNullable(symbol)
        .filter(unused -> steps < MAX_STEPS)
        .flatMap(this::valueOf)
        .filter(declared -> declared.getCompilationUnit().equals(path.getCompilationUnit()))
        .flatMap(declared -> constant(declared, arguments, steps + 1))
        .or(
            () ->
                Optional.of(
                    new ConstantId(
                        text, Optional.of(new TreePath(path.getParentPath(), expression)))));
  }

  /** A final field's initialiser, or the result of a method that does nothing but return. */
  private Optional<TreePath> valueOf(Element member) {
    Optional<TreePath> path = compilation.code(member);
    if (path.isPresent() && path.get().getLeaf() instanceof VariableTree field) {
      return Optional.ofNullable(field.getInitializer())
          .filter(unused -> member.getModifiers().contains(Modifier.FINAL))
          .map(initialiser -> new TreePath(path.get(), initialiser));
    }
    return path.isPresent()
            && path.get().getLeaf() instanceof MethodTree method
            && method.getBody() != null
        ? resultOf(new TreePath(path.get(), method.getBody()))
        : Optional.empty();
  }

  private static Optional<TreePath> resultOf(TreePath body) {
    if (!(body.getLeaf() instanceof BlockTree block)) {
      return Optional.of(body);
    }
    return block.getStatements().size() == 1
            && block.getStatements().get(0) instanceof ReturnTree statement
            && statement.getExpression() != null
        ? Optional.of(new TreePath(new TreePath(body, statement), statement.getExpression()))
        : Optional.empty();
  }

  /** The method that a call runs: a class's own first, and then the most specific default. */
  private Optional<ExecutableElement> implementation(ExecutableElement method, TypeElement type) {
    for (Optional<TypeElement> owner = Optional.of(type);
        owner.isPresent();
        owner = Hierarchy.classOf(owner.get().getSuperclass())) {
      Optional<ExecutableElement> own =
          namesakes(method, owner.get().getEnclosedElements()).findFirst();
      if (own.isPresent()) {
        return own;
      }
    }
    return namesakes(method, compilation.elements().getAllMembers(type))
        .reduce(
            (a, b) ->
                Hierarchy.isSubtype(Declarations.classOf(b), Declarations.classOf(a)) ? b : a);
  }

  private static Stream<ExecutableElement> namesakes(
      ExecutableElement method, List<? extends Element> members) {
    return ElementFilter.methodsIn(members).stream()
        .filter(other -> other.getSimpleName().equals(method.getSimpleName()))
        .filter(
            other ->
                other.getParameters().isEmpty()
                    && !other.getModifiers().contains(Modifier.PRIVATE));
  }

  private static boolean isOfThis(Tree member) {
    return member instanceof IdentifierTree
        || (member instanceof MemberSelectTree select
            && select.getExpression() instanceof IdentifierTree target
            && target.getName().contentEquals("this"));
  }

  private static boolean isEnumName(@Nullable Element method) {
    return method != null
        && method.getSimpleName().contentEquals("name")
        && Declarations.classOf(method).getQualifiedName().contentEquals("java.lang.Enum");
  }
}
