package dev.spindle.checks.support.loads;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.spindle.audit.classfile.OwnReader;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.StreamSupport;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** The code in the sources that reads service files by itself, and what it is given. */
final class SourceReaders {
  private static final List<String> OPENING =
      List.of(
          "getResource",
          "getResources",
          "getResourceAsStream",
          "getSystemResource",
          "getSystemResources",
          "getSystemResourceAsStream",
          "findResource",
          "findResources",
          "findEntries",
          "getEntry",
          "getJarEntry");

  private final JavacCompilation compilation;
  private final Set<String> given = new HashSet<>();

  /** Whether the way to a reader cannot be followed. */
  private boolean open;

  SourceReaders(JavacCompilation compilation) {
    this.compilation = compilation;
    for (CompilationUnitTree unit : compilation.sources().codeWith("META-INF")) {
      if (!compilation.isOurs(unit)) {
        Usages.within(new TreePath(unit), SourceReaders::isPath).stream()
            .filter(path -> !isPath(path.getParentPath().getLeaf()))
            .forEach(this::add);
      }
    }
  }

  private static boolean isPath(Tree tree) {
    return serviceIn(tree).isPresent();
  }

  private static Optional<String> serviceIn(Tree tree) {
    if (tree instanceof MethodInvocationTree call) {
      // As in String.join("/", "META-INF", "services", name).
      List<String> parts =
          call.getArguments().stream()
              .map(part -> String.valueOf(ASTHelpers.constValue(part)))
              .toList();
      return Optional.of("")
          .filter(
              unused -> Collections.indexOfSubList(parts, List.of("META-INF", "services")) >= 0);
    }
    return tree instanceof LiteralTree || tree instanceof BinaryTree
        ? Optional.ofNullable(ASTHelpers.constValue(tree)).flatMap(OwnReader::serviceIn)
        : Optional.empty();
  }

  private void add(TreePath constant) {
    String service = serviceIn(constant.getLeaf()).orElseThrow();
    Optional<VariableElement> field =
        StreamSupport.stream(constant.spliterator(), false)
            .filter(VariableTree.class::isInstance)
            .<VariableElement>map(tree -> ASTHelpers.getSymbol((VariableTree) tree))
            .findFirst()
            .filter(
                variable -> variable.getConstantValue() != null && variable.getKind().isField());
    for (TreePath use : field.map(new Usages(compilation)::of).orElse(List.of(constant))) {
      if (!reads(use.getCompilationUnit())) {
        continue;
      }
      if (service.isEmpty()) {
        follow(use);
      } else {
        given.add(service);
      }
    }
  }

  /**
   * A file may leave the opening to one that it calls, or to its callers. A processor only merges.
   */
  private boolean reads(CompilationUnitTree unit) {
    String text = compilation.textOf(unit).text();
    return !text.contains("StandardLocation")
        && OPENING.stream()
            .flatMap(method -> compilation.sources().with(method).stream())
            .anyMatch(other -> other.equals(unit) || names(unit, other) || names(other, unit));
  }

  private boolean names(CompilationUnitTree unit, CompilationUnitTree other) {
    return other.getTypeDecls().stream()
        .anyMatch(
            tree ->
                tree instanceof ClassTree type
                    && compilation.sources().textOfFound(unit).contains(type.getSimpleName()));
  }

  /**
   * What can end the path: the names of classes that the member asks for, or else any text that it
   * gets.
   */
  private void follow(TreePath use) {
    TreePath member = use;
    while (member.getParentPath() != null
        && !(member.getParentPath().getLeaf() instanceof ClassTree)) {
      member = member.getParentPath();
    }
    if (member.getParentPath() == null) {
      return;
    }
    List<TreePath> ends =
        Usages.within(member, tree -> ClassLiterals.classNamedBy(tree).isPresent());
    if (ends.isEmpty()) {
      ends = Usages.within(member, SourceReaders::isTextFromOutside);
    }
    open |= ends.isEmpty();
    for (TreePath end : ends) {
      ClassLiterals.Origins origins = ClassLiterals.originsOf(end, compilation);
      origins.literals().forEach(literal -> given.add(compilation.binaryName(literal.type())));
      given.addAll(origins.names());
      open |= origins.untold();
    }
  }

  private static boolean isTextFromOutside(Tree tree) {
    return tree instanceof IdentifierTree
        && ASTHelpers.getSymbol(tree) instanceof VariableElement variable
        && (variable.getKind() == ElementKind.PARAMETER
            || (variable.getKind().isField() && !Declarations.isStatic(variable)))
        && Hierarchy.nameOf(variable.asType()).matches("java\\.lang\\.(String|Class)");
  }

  boolean isGiven(String name) {
    return given.contains(name);
  }

  /**
   * Where its argument cannot be followed, a reader can be given the services that the sources have
   * or name.
   */
  boolean canBeGiven(TypeElement service, ModuleSources module) {
    return given.contains(compilation.binaryName(service))
        || (open
            && (compilation.path(service).isPresent()
                || compilation.sources().withLiteralOf(service).stream()
                    .anyMatch(unit -> compilation.moduleOf(unit).equals(module))));
  }
}
