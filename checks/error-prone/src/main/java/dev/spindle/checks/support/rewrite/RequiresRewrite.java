package dev.spindle.checks.support.rewrite;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.RequiresTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.Body;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.report.Suppression;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.OtherTool;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;

/** The migration of a module declaration. */
public record RequiresRewrite(
    JavacCompilation compilation, TreePath declaration, Suppression suppression) {
  private static final String OURS = "requires static dev.spindle;";

  public Optional<Fix> fix() {
    ModuleSources module = compilation.moduleOf(declaration.getCompilationUnit());
    Map<CompilationUnitTree, FileRewrite> rewrites = new HashMap<>();
    module.units().stream()
        .filter(Set.copyOf(compilation.sources().allCode())::contains)
        .forEach(unit -> rewrites.put(unit, new FileRewrite(compilation, unit, suppression)));
    List<RequiresTree> all =
        ((ModuleTree) declaration.getLeaf())
            .getDirectives().stream()
                .filter(RequiresTree.class::isInstance)
                .map(RequiresTree.class::cast)
                .toList();
    List<RequiresTree> obsolete =
        all.stream().filter(requires -> isObsolete(requires, rewrites)).toList();
    boolean needsOurs =
        rewrites.values().stream().anyMatch(rewrite -> rewrite.firstPlace().isPresent())
            && all.stream()
                .noneMatch(requires -> requires.getModuleName().toString().equals("dev.spindle"));
    SourceText source = compilation.textOf(declaration);
    Fix fix = new Fix("Require Spindle's annotations", source);
    for (RequiresTree requires : obsolete) {
      boolean replaced = needsOurs && requires.equals(obsolete.get(0));
      fix.with(
          replaced
              ? new Edit(source.start(requires), source.end(requires), OURS)
              : source.remove(requires));
    }
    if (needsOurs && obsolete.isEmpty()) {
      Body.of(source, (ModuleTree) declaration.getLeaf())
          .ifPresent(body -> body.insertAfterLast(fix, all, OURS));
    }
    return Optional.of(fix).filter(found -> !found.edits().isEmpty());
  }

  /**
   * A module that the sources use for nothing, or nothing but the annotations that are being
   * replaced.
   */
  private boolean isObsolete(
      RequiresTree requires, Map<CompilationUnitTree, FileRewrite> rewrites) {
    String name = requires.getModuleName().toString();
    boolean used = false;
    for (Map.Entry<CompilationUnitTree, FileRewrite> file : rewrites.entrySet()) {
      for (TreePath use :
          Usages.within(new TreePath(file.getKey()), tree -> isClassOf(tree, name))) {
        if (!file.getValue().replaces(use)) {
          return false;
        }
        used = true;
      }
    }
    return (used || isAnnotationsOnly(name, requires.isStatic()))
        && (requires.isStatic() || !requires.isTransitive());
  }

  /** NetBeans Lookup is also a library, which a module can need without naming it. */
  private boolean isAnnotationsOnly(String name, boolean isStatic) {
    ModuleElement required = compilation.elements().getModuleElement(name);
    return required != null
        && Stream.of(OtherTool.values())
            .filter(tool -> isStatic || tool != OtherTool.NETBEANS)
            .map(tool -> compilation.elements().getTypeElement(required, tool.annotation()))
            .anyMatch(
                type -> type != null && required.equals(compilation.elements().getModuleOf(type)));
  }

  private boolean isClassOf(Tree tree, String module) {
    return !Usages.nameOf(tree).isEmpty()
        && ASTHelpers.getSymbol(tree) instanceof TypeElement type
        && compilation.moduleOf(type).element().getQualifiedName().contentEquals(module);
  }
}
