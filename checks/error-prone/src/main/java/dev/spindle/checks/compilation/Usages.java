package dev.spindle.checks.compilation;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.spindle.model.Declarations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** Searches the code of the sources whose text has the name in question. */
public record Usages(JavacCompilation compilation) {

  /** Each name, selection and method reference that means the element, outside generated code. */
  public List<TreePath> of(Element element) {
    return named(element.getSimpleName().toString()).stream()
        .filter(path -> element.equals(ASTHelpers.getSymbol(path.getLeaf())))
        .toList();
  }

  /** The calls of a method or constructor, and the references to it. */
  public List<TreePath> callersOf(ExecutableElement method) {
    if (method.getKind() != ElementKind.CONSTRUCTOR) {
      return of(method);
    }
    return compilation
        .sources()
        .codeWith(Declarations.classOf(method).getSimpleName().toString())
        .stream()
        .flatMap(
            unit ->
                within(
                    new TreePath(unit),
                    tree ->
                        !(tree instanceof MethodTree) && method.equals(ASTHelpers.getSymbol(tree)))
                    .stream())
        .toList();
  }

  /** The same, with the calls that reach it through a method of the sources that it overrides. */
  public List<TreePath> possibleCallersOf(ExecutableElement method) {
    List<TreePath> callers = new ArrayList<>(callersOf(method));
    for (MethodSymbol overridden :
        ASTHelpers.findSuperMethods(
            (MethodSymbol) method,
            com.sun.tools.javac.code.Types.instance(compilation.context()))) {
      if (compilation.path(overridden).isPresent()) {
        callers.addAll(callersOf(overridden));
      }
    }
    return callers;
  }

  /** What a variable's own file assigns to it, its initialiser included. */
  public List<TreePath> valuesOf(Element variable) {
    List<TreePath> values = new ArrayList<>();
    for (TreePath declaration : compilation.code(variable).stream().toList()) {
      if (declaration.getLeaf() instanceof VariableTree tree && tree.getInitializer() != null) {
        values.add(new TreePath(declaration, tree.getInitializer()));
      }
      for (TreePath path :
          within(
              new TreePath(declaration.getCompilationUnit()),
              tree -> tree instanceof AssignmentTree)) {
        AssignmentTree assignment = (AssignmentTree) path.getLeaf();
        if (variable.equals(ASTHelpers.getSymbol(assignment.getVariable()))) {
          values.add(new TreePath(path, assignment.getExpression()));
        }
      }
    }
    return values;
  }

  /** Each use of a name, whatever it means. */
  public List<TreePath> named(String name) {
    List<TreePath> found = new ArrayList<>();
    for (CompilationUnitTree unit : compilation.sources().with(name)) {
      if (!compilation.isOurs(unit) && compilation.sources().open(unit)) {
        found.addAll(within(new TreePath(unit), tree -> name.equals(nameOf(tree))));
      }
    }
    return found;
  }

  /** The methods in the sources that override this one. */
  public List<ExecutableElement> overridersOf(ExecutableElement method) {
    if (Declarations.isStatic(method)
        || !Collections.disjoint(method.getModifiers(), Set.of(Modifier.PRIVATE, Modifier.FINAL))
        || Declarations.classOf(method).getModifiers().contains(Modifier.FINAL)) {
      return List.of();
    }
    Map<CompilationUnitTree, Map<Name, List<MethodTree>>> known =
        compilation.shared(Methods.class, () -> new Methods(new HashMap<>())).byUnit();
    List<ExecutableElement> overriders = new ArrayList<>();
    // Lombok's methods are in no text.
    for (CompilationUnitTree unit :
        Stream.of(method.getSimpleName().toString(), "lombok")
            .flatMap(word -> compilation.sources().with(word).stream())
            .distinct()
            .toList()) {
      for (MethodTree namesake :
          known
              .computeIfAbsent(unit, Usages::methodsByName)
              .getOrDefault(method.getSimpleName(), List.of())) {
        if (compilation.sources().open(unit)
            && ASTHelpers.getDeclaredSymbol(namesake) instanceof ExecutableElement other
            && compilation.elements().overrides(other, method, Declarations.classOf(other))) {
          overriders.add(other);
        }
      }
    }
    return overriders;
  }

  /** Each call in a provider's constructor asks for overriders, so a file is scanned only once. */
  private record Methods(Map<CompilationUnitTree, Map<Name, List<MethodTree>>> byUnit) {}

  private static Map<Name, List<MethodTree>> methodsByName(CompilationUnitTree unit) {
    return within(new TreePath(unit), tree -> tree instanceof MethodTree).stream()
        .map(path -> (MethodTree) path.getLeaf())
        .collect(Collectors.groupingBy(MethodTree::getName));
  }

  /** The trees at or below a path that pass a test. */
  public static List<TreePath> within(TreePath start, Predicate<Tree> test) {
    List<TreePath> found = new ArrayList<>();
    if (test.test(start.getLeaf())) {
      found.add(start);
    }
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null && test.test(tree)) {
          found.add(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
      }
    }.scan(start, null);
    return found;
  }

  /** The last name of an identifier, selection or method reference; "" for other trees. */
  public static String nameOf(Tree tree) {
    if (tree instanceof IdentifierTree identifier) {
      return identifier.getName().toString();
    }
    if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return tree instanceof MemberReferenceTree reference ? reference.getName().toString() : "";
  }
}
