package dev.spindle.checks.fix;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.AnnotationUse;
import dev.spindle.model.Definition;
import dev.spindle.model.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/** An annotation in the text, and the edits to it. */
public record AnnotationSource(JavacCompilation compilation, TreePath path) {

  public static Optional<AnnotationSource> of(Definition definition, JavacCompilation compilation) {
    return on(definition.service(), AnnotationUse.DEFINITION, compilation).stream().findFirst();
  }

  public static Optional<AnnotationSource> of(
      Registration registration, JavacCompilation compilation) {
    Element element = registration.element();
    int index =
        AnnotationUse.findAll(element, AnnotationUse.PROVIDER, AnnotationUse.PROVIDER_LIST)
            .indexOf(registration.annotation());
    List<AnnotationSource> written = on(element, AnnotationUse.PROVIDER, compilation);
    return index >= 0 && index < written.size()
        ? Optional.of(written.get(index))
        : Optional.empty();
  }

  /** The annotations of one type on an element, those in a container included. */
  public static List<AnnotationSource> on(
      Element element, String name, JavacCompilation compilation) {
    List<AnnotationSource> found = new ArrayList<>();
    for (TreePath declaration : compilation.path(element).stream().toList()) {
      TreePath modifiers = new TreePath(declaration, Modifiers.of(declaration.getLeaf()));
      for (TreePath path : Usages.within(modifiers, tree -> isAnnotation(tree, name))) {
        found.add(new AnnotationSource(compilation, path));
      }
    }
    return found;
  }

  private static boolean isAnnotation(Tree tree, String name) {
    return tree instanceof AnnotationTree annotation && nameOf(annotation).equals(name);
  }

  public static String nameOf(AnnotationTree annotation) {
    Symbol type = ASTHelpers.getSymbol(annotation.getAnnotationType());
    return type == null ? "" : type.getQualifiedName().toString();
  }

  public AnnotationTree tree() {
    return (AnnotationTree) path.getLeaf();
  }

  public SourceText source() {
    return compilation.textOf(path);
  }

  /** The annotated declaration. */
  public TreePath declaration() {
    TreePath at = path;
    while (!(at.getLeaf() instanceof ModifiersTree)) {
      at = at.getParentPath();
    }
    return at.getParentPath();
  }

  public Names names() {
    return Names.around(compilation, declaration());
  }

  public Optional<ExpressionTree> value(String attribute) {
    return argument(attribute)
        .map(found -> found instanceof AssignmentTree named ? named.getExpression() : found);
  }

  /** The attribute's value, or the annotation where that is left out. */
  public TreePath placeOf(String attribute) {
    return value(attribute).map(value -> new TreePath(path, value)).orElse(path);
  }

  private Optional<? extends ExpressionTree> argument(String attribute) {
    return tree().getArguments().stream()
        .filter(
            argument ->
                attribute.equals(
                    argument instanceof AssignmentTree named
                        ? Usages.nameOf(named.getVariable())
                        : "value"))
        .findFirst();
  }

  /** Gives an attribute a new value, or adds it. */
  public Optional<Fix> set(String title, String attribute, String value) {
    SourceText source = source();
    if (!source.isWritten(tree())) {
      return Optional.empty();
    }
    if (value(attribute).isPresent()) {
      return Fix.of(title, source, source.replace(value(attribute).get(), value));
    }
    List<? extends ExpressionTree> arguments = tree().getArguments();
    Fix fix = new Fix(title, source);
    if (arguments.isEmpty()) {
      String argument = attribute.equals("value") ? value : attribute + " = " + value;
      int end = source.end(tree());
      return Optional.of(
          fix.with(
              source.text().charAt(end - 1) == ')'
                  ? Edit.insert(end - 1, argument)
                  : Edit.insert(end, "(" + argument + ")")));
    }
    ExpressionTree last = arguments.get(arguments.size() - 1);
    if (!source.isWritten(last)) {
      return Optional.empty();
    }
    String gap = source.gapBefore(source.start(last));
    return Optional.of(
        fix.with(Edit.insert(source.end(last), "," + gap + attribute + " = " + value)));
  }

  /** Changes an enum attribute, and keeps the way in which its type is written. */
  public Optional<Fix> setConstant(String attribute, Enum<?> constant) {
    String title = "Set %s to %s".formatted(attribute, constant);
    if (value(attribute).orElse(null) instanceof MemberSelectTree select
        && source().isWritten(select)) {
      return set(title, attribute, source().of(select.getExpression()) + "." + constant);
    }
    Fix imports = new Fix(title, source());
    String type = names().imported(constant.getDeclaringClass().getName(), imports);
    Optional<Fix> fix = set(title, attribute, type + "." + constant);
    fix.ifPresent(found -> imports.allEdits().forEach(found::withImport));
    return fix;
  }

  public Optional<Fix> removeAttribute(String attribute) {
    Optional<? extends ExpressionTree> argument = argument(attribute).filter(source()::isWritten);
    if (argument.isEmpty()) {
      return Optional.empty();
    }
    Fix fix = new Fix("Remove " + attribute, source());
    if (tree().getArguments().size() == 1) {
      fix.with(Edit.delete(source().end(tree().getAnnotationType()), source().end(tree())));
    } else {
      removeItem(fix, tree().getArguments(), argument.get());
    }
    Imports.removeThoseOnlyUsedBy(fix, argument.get());
    return Optional.of(fix);
  }

  public Optional<Fix> remove() {
    if (!source().isWritten(tree())) {
      return Optional.empty();
    }
    Fix fix = new Fix("Remove " + source().of(tree()).lines().findFirst().orElse(""), source());
    Tree parent = path.getParentPath().getLeaf();
    if (parent instanceof NewArrayTree array && array.getInitializers().size() > 1) {
      removeItem(fix, array.getInitializers(), tree());
    } else if (parent instanceof ModifiersTree) {
      fix.with(source().remove(tree()));
    } else {
      return Optional.empty();
    }
    Imports.removeThoseOnlyUsedBy(fix, tree());
    return Optional.of(fix);
  }

  /** Removes one of several items with one comma, and no comment. */
  private void removeItem(Fix fix, List<? extends Tree> items, Tree item) {
    SourceText source = source();
    int index = items.indexOf(item);
    if (index < items.size() - 1) {
      fix.with(source.remove(source.start(item), source.skipTrivia(source.end(item)) + 1));
      return;
    }
    int comma = source.skipTrivia(source.end(items.get(index - 1)));
    if (source.text().substring(comma + 1, source.start(item)).isBlank()) {
      fix.with(Edit.delete(comma, source.end(item)));
    } else {
      fix.with(Edit.delete(comma, comma + 1)).with(source.remove(item));
    }
  }
}
