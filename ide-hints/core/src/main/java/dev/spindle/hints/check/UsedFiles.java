package dev.spindle.hints.check;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds the sources whose members decide what some code means, or what some classes have. */
final class UsedFiles extends TreeScanner {
  private final Enter enter;
  private final Set<Symbol> seen = new HashSet<>();
  private final Set<CompilationUnitTree> used = new HashSet<>();

  private UsedFiles(Context context) {
    this.enter = Enter.instance(context);
  }

  static Set<CompilationUnitTree> by(
      Collection<CompilationUnitTree> units, Collection<TypeElement> types, Context context) {
    UsedFiles search = new UsedFiles(context);
    units.forEach(unit -> search.scan((JCTree) unit));
    types.forEach(type -> search.add((Type) type.asType()));
    return search.used;
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree != null) {
      add(tree.type);
      if (tree instanceof JCTree.JCExpression
          && TreeInfo.symbol(tree) instanceof Symbol.VarSymbol field
          && field.owner instanceof Symbol.ClassSymbol owner) {
        add(owner.type);
        addPartsOfConstant(field, owner);
      }
      super.scan(tree);
    }
  }

  /** A build that compiles only what was edited leaves a constant's old value in other classes. */
  private void addPartsOfConstant(Symbol.VarSymbol field, Symbol.ClassSymbol owner) {
    Env<AttrContext> declared = enter.getEnv(owner);
    if (declared != null && seen.add(field) && field.getConstValue() != null) {
      scan(TreeInfo.declarationFor(field, declared.tree));
    }
  }

  private void add(@Nullable Type type) {
    if (type == null || type.tsym == null) {
      return;
    }
    if (type.hasTag(TypeTag.TYPEVAR)) {
      add(type.getUpperBound());
    } else if (type instanceof Type.IntersectionClassType bounds) {
      bounds.getComponents().forEach(this::add);
    } else if (type.tsym instanceof Symbol.ClassSymbol symbol && seen.add(symbol)) {
      Env<AttrContext> declared = enter.getEnv(symbol);
      if (declared != null) {
        used.add(declared.toplevel);
        add(symbol.getSuperclass());
        symbol.getInterfaces().forEach(this::add);
      }
    }
  }
}
