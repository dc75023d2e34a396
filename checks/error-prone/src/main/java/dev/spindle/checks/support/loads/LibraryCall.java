package dev.spindle.checks.support.loads;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.spindle.audit.classfile.Sink;
import dev.spindle.audit.evidence.Libraries;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** An argument by which the sources hand a class, or its name, to a compiled method. */
record LibraryCall(
    JavacCompilation compilation, ExecutableElement method, int index, TreePath argument) {
  static List<LibraryCall> in(CompilationUnitTree unit, JavacCompilation compilation) {
    List<LibraryCall> calls = new ArrayList<>();
    if (!compilation.sources().open(unit)) {
      return calls;
    }
    for (TreePath path : Usages.within(new TreePath(unit), tree -> !argumentsOf(tree).isEmpty())) {
      List<? extends ExpressionTree> arguments = argumentsOf(path.getLeaf());
      Tree callee =
          path.getLeaf() instanceof MethodInvocationTree call
              ? call.getMethodSelect()
              : path.getLeaf();
      for (int i = 0; i < arguments.size(); i++) {
        ExpressionTree argument = arguments.get(i);
        if ((LoadCall.isClass(argument) || ClassLiterals.classNamedBy(argument).isPresent())
            && ASTHelpers.getSymbol(callee) instanceof ExecutableElement method
            && !Declarations.packageOf(method).startsWith("java.")
            && compilation.path(Declarations.classOf(method)).isEmpty()) {
          calls.add(new LibraryCall(compilation, method, i, new TreePath(path, argument)));
        }
      }
    }
    return calls;
  }

  /** The same, unless the file plainly calls no class that asks ServiceLoader for its callers. */
  static List<LibraryCall> maybeOfHelpersIn(
      CompilationUnitTree unit, JavacCompilation compilation) {
    ModuleSources module = compilation.moduleOf(unit);
    boolean mayCallHelper =
        compilation
            .sources()
            .observer()
            .receiversOfClassesIn(unit)
            .map(names -> names.stream().anyMatch(name -> mayBeHelper(name, module, compilation)))
            .orElse(true);
    return mayCallHelper ? in(unit, compilation) : List.of();
  }

  /** A class file names the class on which a method is called, which may only inherit it. */
  private static boolean mayBeHelper(
      String receiver, ModuleSources module, JavacCompilation compilation) {
    Optional<TypeElement> type = module.findClass(receiver);
    return type.isEmpty()
        || Hierarchy.withSupertypes(type.get()).stream()
            .filter(one -> !Declarations.packageOf(one).startsWith("java."))
            .filter(one -> compilation.path(one).isEmpty())
            .map(compilation::binaryName)
            .anyMatch(owner -> module.dependencies().ask(all -> hasHelper(owner, all)));
  }

  private static boolean hasHelper(String owner, Libraries all) {
    return all.near(owner).lookups().helpers().stream()
        .anyMatch(helper -> helper.ownerName().equals(owner));
  }

  private static List<? extends ExpressionTree> argumentsOf(Tree tree) {
    if (tree instanceof MethodInvocationTree call) {
      return call.getArguments();
    }
    return tree instanceof NewClassTree creation ? creation.getArguments() : List.of();
  }

  String owner() {
    return compilation.binaryName(Declarations.classOf(method));
  }

  List<ClassLiterals.Literal> literals() {
    return ClassLiterals.reaching(argument, compilation);
  }

  Optional<Sink> among(List<Sink> sinks) {
    List<String> types =
        method.getParameters().stream()
            .map(parameter -> compilation.types().erasure(parameter.asType()).toString())
            .map(type -> type.replace("...", "[]").replaceFirst(".*[.$ ]", ""))
            .toList();
    String owner = owner();
    return sinks.stream()
        .filter(sink -> sink.isParameter(owner, method.getSimpleName().toString(), types, index))
        .findFirst();
  }
}
