package dev.spindle.checks.support.loads;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.spindle.audit.classfile.LoadSearch;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** The services that a module's code asks ServiceLoader for, and so must declare. */
public final class ModuleLoads {
  private static final String ADD_USES = "addUses";

  /**
   * One service, asked for in one place.
   *
   * @param places where the service is named and where it is loaded; none in a class file
   * @param loader what will fail, in words
   */
  public record Load(TypeElement service, List<TreePath> places, String loader) {}

  private final JavacCompilation compilation;
  private final ModuleSources module;

  public ModuleLoads(JavacCompilation compilation, ModuleSources module) {
    this.compilation = compilation;
    this.module = module;
  }

  /** Those that a file makes, for itself or for the callers of its helpers. */
  public List<Load> in(CompilationUnitTree unit) {
    // What a generated loader needs is told by its definition, where it can be suppressed.
    if (!compilation.shared(Loading.class, this::loading).units().contains(unit)
        || !module.isGovernedByDeclaration(unit)
        || compilation.isOurs(unit)
        || !compilation.sources().open(unit)) {
      return List.of();
    }
    List<Load> loads = new ArrayList<>();
    for (TreePath path :
        Usages.within(
            new TreePath(unit),
            tree -> tree instanceof ClassTree || LoadCall.serviceArgumentOf(tree).isPresent())) {
      loads.addAll(path.getLeaf() instanceof ClassTree ? ofDefinition(path) : ofCall(path));
    }
    return loads;
  }

  /** The files that may call ServiceLoader or define a service. */
  private record Loading(Set<CompilationUnitTree> units) {}

  private Loading loading() {
    return new Loading(
        Stream.of(LoadCall.WORD, "ServiceDefinition")
            .flatMap(word -> compilation.sources().with(word).stream())
            .collect(Collectors.toSet()));
  }

  private List<Load> ofCall(TreePath call) {
    List<Load> loads = new ArrayList<>();
    for (ClassLiterals.Literal literal : LoadCall.literalsOf(call, compilation)) {
      CompilationUnitTree naming = literal.place().getCompilationUnit();
      if (compilation.moduleOf(naming).equals(module) && module.isGovernedByDeclaration(naming)) {
        loads.add(
            new Load(
                literal.type(),
                List.of(literal.place(), call),
                "ServiceLoader.load in "
                    + nameOf(call.getCompilationUnit())
                    + (naming.equals(call.getCompilationUnit())
                        ? ""
                        : ", to which " + nameOf(naming) + " passes it,")));
      }
    }
    return loads;
  }

  static String nameOf(CompilationUnitTree unit) {
    return unit.getSourceFile().getName().replaceAll(".*[/\\\\]", "");
  }

  private List<Load> ofDefinition(TreePath path) {
    // Another backend may not involve this module's ServiceLoader at all.
    Optional<Definition> found =
        ASTHelpers.getDeclaredSymbol(path.getLeaf()) instanceof TypeElement type
            ? compilation.definitionOf(type).filter(it -> it.annotation().type("backend").isEmpty())
            : Optional.empty();
    if (found.isEmpty()) {
      return List.of();
    }
    Definition definition = found.get();
    return Stream.of(
            Optional.of(definition.service()),
            definition
                .annotation()
                .type("batchType")
                .flatMap(Hierarchy::classOf)
                .filter(Declarations::isAbstract),
            definition.generatedBatch().flatMap(name -> module.findClass(name.binaryName())))
        .flatMap(Optional::stream)
        .map(service -> new Load(service, List.of(path), definition.loader().shortName()))
        .toList();
  }

  /** Those of the classes that were compiled apart from the declaration. */
  public List<Load> inEarlierClasses() {
    LoadSearch search = new LoadSearch(new ClassFiles(module.earlierClasses().files()));
    List<Load> loads = new ArrayList<>();
    for (ServiceUses.Use use : search.needingDirective(search.direct())) {
      module
          .findClass(use.service())
          .ifPresent(service -> loads.add(new Load(service, List.of(), use.site())));
    }
    return loads;
  }

  /** Whether the module makes up for a missing directive with {@code Module.addUses}. */
  public boolean isAddedAtRunTime(Load load) {
    for (CompilationUnitTree unit : compilation.sources().codeWith(ADD_USES)) {
      if (!compilation.moduleOf(unit).equals(module)) {
        continue;
      }
      boolean onTheWay =
          load.places().stream().anyMatch(place -> place.getCompilationUnit().equals(unit));
      for (TreePath path : Usages.within(new TreePath(unit), ModuleLoads::mentionsAddUses)) {
        List<ClassLiterals.Literal> added =
            path.getLeaf() instanceof MethodInvocationTree call
                ? ClassLiterals.reaching(
                    new TreePath(path, call.getArguments().get(0)), compilation)
                : List.of();
        // Code for release 8 has to use reflection, which hides what it adds and for whom.
        if (added.isEmpty()
            ? onTheWay || isCalledOnTheWay(path, load)
            : added.stream().anyMatch(literal -> literal.type().equals(load.service()))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isCalledOnTheWay(TreePath adding, Load load) {
    List<String> names =
        adding.getCompilationUnit().getTypeDecls().stream()
            .filter(ClassTree.class::isInstance)
            .map(type -> ((ClassTree) type).getSimpleName().toString())
            .toList();
    return load.places().stream()
        .anyMatch(place -> names.stream().anyMatch(compilation.textOf(place).text()::contains));
  }

  private static boolean mentionsAddUses(Tree tree) {
    return (tree instanceof LiteralTree literal && ADD_USES.equals(literal.getValue()))
        || ((tree instanceof MethodInvocationTree || tree instanceof MemberReferenceTree)
            && ASTHelpers.getSymbol(tree) instanceof ExecutableElement method
            && method.getSimpleName().contentEquals(ADD_USES)
            && Declarations.classOf(method).getQualifiedName().contentEquals("java.lang.Module"));
  }
}
