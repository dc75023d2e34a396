package dev.spindle.checks.support.loads;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.Compilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Finds where the code that makes a provider always makes the providers of its own service. */
public final class SelfLoads {
  private static final int MAX_DEPTH = 6;

  /** Such a loader may well not see the provider. */
  private static final Pattern OTHER_LOADER =
      Pattern.compile("loadInstalled|\\bnew\\b|getParent|getPlatformClassLoader|\\bnull\\b");

  private final Compilation compilation;
  private final TypeElement service;
  private final boolean isStatic;
  private final Set<Element> seen = new HashSet<>();

  private SelfLoads(Compilation compilation, TypeElement service, boolean isStatic) {
    this.compilation = compilation;
    this.service = service;
    this.isStatic = isStatic;
  }

  /** The load, or the call that leads to it, in a constructor or a factory method. */
  public static Optional<TreePath> whileMaking(
      ExecutableElement maker, TypeElement service, Compilation compilation) {
    return new SelfLoads(compilation, service, false).inMethod(maker, false, 0);
  }

  /** The same, in a class's static initialisers. */
  public static Optional<TreePath> whileInitialising(
      TypeElement type, TypeElement service, Compilation compilation) {
    SelfLoads search = new SelfLoads(compilation, service, true);
    return search
        .initialisersOf(type, true)
        .flatMap(code -> search.in(code, false, 0).stream())
        .findFirst();
  }

  private Stream<TreePath> initialisersOf(TypeElement type, boolean ofClass) {
    return compilation.code(type).stream()
        .flatMap(
            path ->
                ((ClassTree) path.getLeaf())
                    .getMembers().stream()
                        .filter(
                            member ->
                                (member instanceof BlockTree block && block.isStatic() == ofClass)
                                    || (member instanceof VariableTree field
                                        && Declarations.isStatic(ASTHelpers.getSymbol(field))
                                            == ofClass))
                        .map(member -> new TreePath(path, member)));
  }

  private Optional<TreePath> inMethod(ExecutableElement method, boolean isGiven, int depth) {
    if (depth > MAX_DEPTH || (!isGiven && !seen.add(method))) {
      return Optional.empty();
    }
    Stream<TreePath> initialisers =
        method.getKind() == ElementKind.CONSTRUCTOR
            ? initialisersOf(Declarations.classOf(method), false)
            : Stream.empty();
    return Stream.concat(initialisers, compilation.code(method).stream())
        .flatMap(code -> in(code, isGiven, depth).stream())
        .findFirst();
  }

  /** {@code isGiven} says that the code's caller has passed it the service's class. */
  private Optional<TreePath> in(TreePath code, boolean isGiven, int depth) {
    Iterations iterations = new Iterations(compilation);
    for (TreePath iteration : iterations.within(code)) {
      if (alwaysRuns(iteration, code)
          && makesProviders(iteration)
          && iterations
              .loaderOf(iteration)
              .filter(loader -> isOfService(loader, isGiven, code))
              .isPresent()) {
        return Optional.of(iteration);
      }
    }
    return Usages.within(
            code, tree -> tree instanceof MethodInvocationTree || tree instanceof NewClassTree)
        .stream()
        .filter(call -> alwaysRuns(call, code) && leadsToLoad(call.getLeaf(), isGiven, depth))
        .findFirst();
  }

  private boolean leadsToLoad(Tree call, boolean isGiven, int depth) {
    Tree callee =
        call instanceof MethodInvocationTree invocation ? invocation.getMethodSelect() : call;
    if (!(ASTHelpers.getSymbol(callee) instanceof ExecutableElement method)) {
      return false;
    }
    if (compilation
        .definitionOf(service)
        .filter(
            definition ->
                definition
                    .loader()
                    .binaryName()
                    .equals(compilation.binaryName(Declarations.classOf(method))))
        .isPresent()) {
      return method.getSimpleName().toString().matches("load|loadById");
    }
    boolean passesService =
        call instanceof MethodInvocationTree invocation
            && invocation.getArguments().stream()
                .anyMatch(argument -> LoadCall.isClass(argument) && isOfService(argument, isGiven));
    return compilation
            .code(method)
            .filter(path -> !compilation.isOurs(path.getCompilationUnit()))
            .isPresent()
        && (method.getKind() == ElementKind.CONSTRUCTOR
            || new Usages(compilation).overridersOf(method).isEmpty())
        && inMethod(method, passesService, depth + 1).isPresent();
  }

  /** A loader that all instances share goes on from where it is, and so comes to an end. */
  private boolean isOfService(ExpressionTree loader, boolean isGiven, TreePath code) {
    List<TreePath> values = List.of(new TreePath(code, loader));
    if (ASTHelpers.getSymbol(loader) instanceof VariableElement variable) {
      values =
          Declarations.isStatic(variable) && !isStatic
              ? List.of()
              : new Usages(compilation).valuesOf(variable);
    }
    return isOfService(loader, isGiven)
        && values.stream()
            .anyMatch(
                value ->
                    LoadCall.serviceArgumentOf(value.getLeaf()).isPresent()
                        && !OTHER_LOADER.matcher(value.getLeaf().toString()).find());
  }

  /** By the type argument of a ServiceLoader or a Class. */
  private boolean isOfService(ExpressionTree generic, boolean isGiven) {
    return ASTHelpers.getType(generic) instanceof DeclaredType type
        && type.getTypeArguments().stream()
            .anyMatch(
                argument ->
                    argument.getKind() == TypeKind.DECLARED
                        ? Hierarchy.classOf(argument).equals(Optional.of(service))
                        : isGiven);
  }

  /** A stream of ServiceLoader's can look at the classes alone, or pick among them. */
  private static boolean makesProviders(TreePath iteration) {
    if (!(iteration.getLeaf() instanceof MethodInvocationTree call)) {
      return true;
    }
    String chain = call.toString();
    return !Usages.nameOf(call.getMethodSelect()).equals("hasNext")
        && (!chain.contains(".stream()")
            || (chain.matches("(?s).*(::|\\.)get\\b.*") && !chain.contains("type")));
  }

  /** Any condition on the way may be the guard against the recursion. */
  private static boolean alwaysRuns(TreePath inner, TreePath code) {
    for (TreePath path = inner;
        !path.getLeaf().equals(code.getLeaf());
        path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      Tree parent = path.getParentPath().getLeaf();
      if (parent instanceof BlockTree block) {
        List<? extends StatementTree> before =
            block.getStatements().subList(0, block.getStatements().indexOf(tree));
        for (StatementTree earlier : before) {
          if (!Usages.within(
                  new TreePath(path.getParentPath(), earlier), ReturnTree.class::isInstance)
              .isEmpty()) {
            return false;
          }
        }
      } else if (!(parent instanceof IfTree choice && choice.getCondition().equals(tree))
          && !(parent instanceof WhileLoopTree loop && loop.getCondition().equals(tree))
          && !(parent instanceof WhileLoopTree && isOverIterator(parent))
          && isConditional(parent)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOverIterator(Tree loop) {
    return ((WhileLoopTree) loop).getCondition().toString().contains(".hasNext()");
  }

  private static boolean isConditional(Tree tree) {
    return switch (tree.getKind()) {
      case IF,
          CONDITIONAL_EXPRESSION,
          CONDITIONAL_AND,
          CONDITIONAL_OR,
          CASE,
          CATCH,
          WHILE_LOOP,
          LAMBDA_EXPRESSION ->
          true;
      default -> tree instanceof ClassTree;
    };
  }
}
