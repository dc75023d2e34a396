package dev.spindle.checks.fix;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.spindle.checks.compilation.JavacCompilation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * How a class can be named at one place. Imports are added as text, because Error Prone's own way
 * sorts and rewrites all of them.
 *
 * @param place the innermost tree whose member classes are in scope
 */
public record Names(JavacCompilation compilation, TreePath place) {

  /** The names in scope for the annotations of a declaration, which exclude its members. */
  public static Names around(JavacCompilation compilation, TreePath declaration) {
    return new Names(compilation, declaration.getParentPath());
  }

  /** The shortest name that needs no new import. */
  public String of(TypeElement type) {
    String simpleName = type.getSimpleName().toString();
    if (meaningOf(simpleName).equals(Optional.of(type))) {
      return simpleName;
    }
    return type.getEnclosingElement() instanceof TypeElement outer
        ? of(outer) + "." + simpleName
        : type.getQualifiedName().toString();
  }

  /** The simple name of a top-level class, imported by the fix if need be and if it is free. */
  public String imported(String qualifiedName, Fix fix) {
    String simpleName = qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
    Optional<TypeElement> meaning = meaningOf(simpleName);
    if (meaning.isPresent()) {
      return meaning.get().getQualifiedName().contentEquals(qualifiedName)
          ? simpleName
          : qualifiedName;
    }
    Imports.add(fix, qualifiedName, List.of());
    return simpleName;
  }

  public Optional<TypeElement> meaningOf(String simpleName) {
    for (Tree tree : place) {
      if (tree instanceof ClassTree type
          && ASTHelpers.getDeclaredSymbol(type) instanceof TypeElement owner) {
        for (TypeElement member :
            ElementFilter.typesIn(compilation.elements().getAllMembers(owner))) {
          if (member.getSimpleName().contentEquals(simpleName)) {
            return Optional.of(member);
          }
        }
      }
    }
    JCCompilationUnit unit = (JCCompilationUnit) place.getCompilationUnit();
    return Stream.of(unit.namedImportScope, unit.packge.members(), unit.starImportScope)
        .map(scope -> typesIn(scope, simpleName))
        .filter(types -> !types.isEmpty())
        .findFirst()
        // An ambiguous name is taken, but by no class that a caller could be asking about.
        .map(
            types ->
                types.size() == 1
                    ? types.get(0)
                    : compilation.elements().getTypeElement("java.lang.Void"));
  }

  private List<TypeElement> typesIn(Scope scope, String simpleName) {
    List<Element> symbols = new ArrayList<>();
    scope
        .getSymbolsByName(
            (com.sun.tools.javac.util.Name) compilation.elements().getName(simpleName))
        .forEach(symbols::add);
    return ElementFilter.typesIn(symbols).stream().distinct().toList();
  }
}
