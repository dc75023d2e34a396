package dev.spindle.checks.fix;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.StreamSupport;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;

/** Tells whether a change of modifiers would leave the sources compiling. */
record Safety(JavacCompilation compilation) {

  boolean canBePublic(Element element, TreePath path) {
    if (element instanceof TypeElement type) {
      return type.getNestingKind().isNested()
          || path.getCompilationUnit()
              .getSourceFile()
              .isNameCompatible(type.getSimpleName().toString(), JavaFileObject.Kind.SOURCE);
    }
    return !(element instanceof ExecutableElement method)
        || usages().overridersOf(method).stream().allMatch(Declarations::isPublic);
  }

  boolean canBeStatic(Element element, TreePath path) {
    TypeElement owner = (TypeElement) Objects.requireNonNull(element.getEnclosingElement());
    if (Declarations.isInner(owner) || Declarations.isLocal(owner) || usesInstance(element, path)) {
      return false;
    }
    if (element instanceof TypeElement type) {
      // With a generic outer class or "outer.new", the uses of the class would have to change too.
      return owner.getTypeParameters().isEmpty()
          && !Hierarchy.classOf(type.getSuperclass()).filter(Declarations::isInner).isPresent()
          && usages().of(type).stream()
              .noneMatch(
                  use ->
                      use.getParentPath().getLeaf() instanceof NewClassTree creation
                          && creation.getEnclosingExpression() != null);
    }
    if (path.getLeaf() instanceof VariableTree field) {
      return field.getInitializer() != null && !sharesDeclaration(path);
    }
    ExecutableElement method = (ExecutableElement) element;
    return !owner.getKind().isInterface()
        && !Declarations.isAbstract(method)
        && usages().overridersOf(method).isEmpty()
        && !overridesAnything(method)
        && usages().of(method).stream()
            .noneMatch(use -> use.getLeaf() instanceof MemberReferenceTree);
  }

  private boolean sharesDeclaration(TreePath field) {
    SourceText source = compilation.textOf(field);
    return ((ClassTree) field.getParentPath().getLeaf())
            .getMembers().stream()
                .filter(member -> source.start(member) == source.start(field.getLeaf()))
                .count()
        > 1;
  }

  private boolean overridesAnything(ExecutableElement method) {
    return !ASTHelpers.findSuperMethods((MethodSymbol) method, javacTypes()).isEmpty();
  }

  /** Whether the declaration needs an instance, or a type variable, of a class around it. */
  private boolean usesInstance(Element declared, TreePath declaration) {
    for (TreePath use : Usages.within(declaration, tree -> !Usages.nameOf(tree).isEmpty())) {
      Symbol symbol = ASTHelpers.getSymbol(use.getLeaf());
      boolean isSelf = List.of("this", "super").contains(Usages.nameOf(use.getLeaf()));
      if (symbol == null
          || !(symbol.owner instanceof ClassSymbol owner)
          || !(isSelf || use.getLeaf() instanceof IdentifierTree)
          || isAttributeName(use)) {
        continue;
      }
      boolean needsInstance =
          symbol instanceof TypeElement type
              ? !type.equals(declared) && Declarations.isInner(type) && needsOuter(use, owner)
              : !Declarations.isStatic(symbol);
      if (needsInstance
          && !isProvidedInside(owner, use, declaration, !isSelf || symbol.isConstructor())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAttributeName(TreePath use) {
    return use.getParentPath().getLeaf() instanceof AssignmentTree assignment
        && assignment.getVariable().equals(use.getLeaf())
        && use.getParentPath().getParentPath().getLeaf() instanceof AnnotationTree;
  }

  /** Merely naming an inner class takes no instance of the outer one, unless that is generic. */
  private static boolean needsOuter(TreePath use, TypeElement outer) {
    TreePath type = use;
    while (type.getParentPath().getLeaf() instanceof ParameterizedTypeTree
        || type.getParentPath().getLeaf() instanceof AnnotatedTypeTree) {
      type = type.getParentPath();
    }
    Tree parent = type.getParentPath().getLeaf();
    return !outer.getTypeParameters().isEmpty()
        || parent instanceof NewClassTree
        || parent instanceof ClassTree
        || parent instanceof MemberReferenceTree;
  }

  /** Whether a class between the use and the declaration, inclusive, is the owner or its heir. */
  private static boolean isProvidedInside(
      TypeElement owner, TreePath use, TreePath declaration, boolean inherited) {
    for (Tree tree : use) {
      if (tree instanceof ClassTree
          && ASTHelpers.getDeclaredSymbol(tree) instanceof TypeElement inside
          && (inherited ? Hierarchy.isSubtype(inside, owner) : inside.equals(owner))) {
        return true;
      }
      if (tree.equals(declaration.getLeaf())) {
        break;
      }
    }
    return false;
  }

  boolean canBeInstanceMethod(ExecutableElement method) {
    return !(Declarations.classOf(method).getKind().isInterface() && !Declarations.isPublic(method))
        && usages().named(method.getSimpleName().toString()).isEmpty()
        && compilation.moduleOf(method).types().stream()
            .filter(type -> Hierarchy.isSubtype(type, Declarations.classOf(method)))
            .flatMap(type -> type.getEnclosedElements().stream())
            .noneMatch(
                other ->
                    !other.equals(method) && other.getSimpleName().equals(method.getSimpleName()));
  }

  boolean canBeConcrete(TypeElement type) {
    Elements elements = compilation.elements();
    List<ExecutableElement> methods = ElementFilter.methodsIn(elements.getAllMembers(type));
    return methods.stream()
        .filter(Declarations::isAbstract)
        .allMatch(
            open ->
                methods.stream()
                    .anyMatch(
                        other ->
                            !Declarations.isAbstract(other)
                                && elements.overrides(other, open, type)));
  }

  boolean canDropThrows(ExecutableElement method, TreePath path) {
    return usages().overridersOf(method).stream().noneMatch(Declarations::throwsChecked)
        && !mayThrowChecked(path)
        && usages().callersOf(method).stream().noneMatch(Safety::isInsideTry)
        && !hasThrowingLambda(Declarations.classOf(method));
  }

  private boolean hasThrowingLambda(TypeElement type) {
    return compilation.sources().allCode().stream()
        .flatMap(
            unit ->
                Usages.within(
                    new TreePath(unit),
                    tree ->
                        tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree)
                    .stream())
        .filter(
            lambda ->
                Optional.ofNullable(ASTHelpers.getType(lambda.getLeaf()))
                    .filter(target -> Hierarchy.isSubtype(target, type))
                    .isPresent())
        .anyMatch(Safety::mayThrowChecked);
  }

  private static boolean mayThrowChecked(TreePath code) {
    return !Usages.within(code, tree -> Thrown.by(tree).stream().anyMatch(Declarations::isChecked))
        .isEmpty();
  }

  private static boolean isInsideTry(TreePath use) {
    return StreamSupport.stream(use.spliterator(), false)
        .anyMatch(tree -> tree instanceof TryTree attempt && !attempt.getCatches().isEmpty());
  }

  /** An empty constructor must not leave a field or the superclass without its value. */
  boolean canHaveEmptyConstructor(TypeElement type) {
    return type.getKind() == ElementKind.CLASS
        && !Declarations.isAbstract(type)
        && !Declarations.isInner(type)
        && Hierarchy.classOf(type.getSuperclass())
            .flatMap(Declarations::noArgumentConstructor)
            .filter(inherited -> !Declarations.throwsChecked(inherited))
            .filter(
                inherited ->
                    inherited.getModifiers().contains(Modifier.PROTECTED)
                        || Declarations.isVisibleFrom(Declarations.packageOf(type), inherited))
            .isPresent()
        && ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .filter(field -> !Declarations.isStatic(field))
            .allMatch(this::hasInitialiser);
  }

  private boolean hasInitialiser(Element field) {
    return compilation.trees().getTree(field) instanceof VariableTree tree
        && tree.getInitializer() != null;
  }

  private Usages usages() {
    return new Usages(compilation);
  }

  private com.sun.tools.javac.code.Types javacTypes() {
    return com.sun.tools.javac.code.Types.instance(compilation.context());
  }
}
