package dev.spindle.checks.support.loads;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ProviderIndex.Registered;
import dev.spindle.checks.compilation.SourceAccess;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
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

  private static final Set<String> PICKING =
      Set.of("dropWhile", "filter", "limit", "skip", "takeWhile", "type");

  private final JavacCompilation compilation;
  private final TypeElement service;
  private final boolean isStatic;
  private final boolean comesFirst;
  private final Set<Element> seen = new HashSet<>();

  private SelfLoads(JavacCompilation compilation, Registered provider, boolean isStatic) {
    this.compilation = compilation;
    this.service = provider.service();
    this.comesFirst = isListedFirst(provider, compilation);
    this.isStatic = isStatic;
  }

  private static boolean isListedFirst(Registered provider, JavacCompilation compilation) {
    return compilation.moduleOf(provider.element()).serviceFiles().all().stream()
        .filter(file -> file.name().equals(compilation.binaryName(provider.service())))
        .flatMap(file -> file.lines().stream().limit(1))
        .allMatch(line -> line.entry().equals(provider.provider().binaryName()));
  }

  /** Whether the sources can load the service at all. If not, no provider's code need be read. */
  public static boolean arePossibleFor(TypeElement service, JavacCompilation compilation) {
    SourceAccess sources = compilation.sources();
    return compilation.definitionOf(service).isPresent()
        || (!sources.with(LoadCall.WORD).isEmpty()
            && (!sources.withLiteralOf(service).isEmpty() || hasTypeOfClass(service, sources)));
  }

  private static boolean hasTypeOfClass(TypeElement service, SourceAccess sources) {
    String ending = service.getSimpleName() + ">";
    Pattern type = Pattern.compile("Class\\s*<[\\w.\\s]*" + Pattern.quote(ending));
    return sources.with(ending).stream()
        .anyMatch(unit -> type.matcher(sources.textOfFound(unit)).find());
  }

  /** The load, or the call that leads to it, in a constructor or a factory method. */
  public static Optional<TreePath> whileMaking(
      ExecutableElement maker, Registered provider, JavacCompilation compilation) {
    return new SelfLoads(compilation, provider, false).inMethod(maker, false, 0);
  }

  /** The same, in a class's static initialisers. */
  public static Optional<TreePath> whileInitialising(
      TypeElement type, Registered provider, JavacCompilation compilation) {
    SelfLoads search = new SelfLoads(compilation, provider, true);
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
      if (Certainty.alwaysRuns(iteration, code)
          && reachesProvider(iteration, code)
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
        .filter(
            call -> Certainty.alwaysRuns(call, code) && leadsToLoad(call.getLeaf(), isGiven, depth))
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
    if (loader instanceof MethodInvocationTree call && LoadCall.serviceArgumentOf(call).isEmpty()) {
      values =
          compilation.code(ASTHelpers.getSymbol(call)).stream()
              .flatMap(body -> Usages.within(body, tree -> tree instanceof ReturnTree).stream())
              .filter(path -> ((ReturnTree) path.getLeaf()).getExpression() != null)
              .map(path -> new TreePath(path, ((ReturnTree) path.getLeaf()).getExpression()))
              .toList();
    }
    return isOfService(loader, isGiven)
        && values.stream()
            .anyMatch(
                value ->
                    LoadCall.serviceArgumentOf(value.getLeaf()).isPresent()
                        && !usesOtherLoader(value));
  }

  private boolean usesOtherLoader(TreePath load) {
    Stream<TreePath> values =
        ((MethodInvocationTree) load.getLeaf())
            .getArguments().stream()
                .flatMap(
                    argument ->
                        ASTHelpers.getSymbol(argument) instanceof VariableElement variable
                            ? new Usages(compilation).valuesOf(variable).stream()
                            : Stream.empty());
    return Stream.concat(Stream.of(load), values)
        .anyMatch(value -> OTHER_LOADER.matcher(value.getLeaf().toString()).find());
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
  private boolean reachesProvider(TreePath iteration, TreePath code) {
    Set<String> names =
        Usages.within(
                code,
                tree -> tree instanceof MemberSelectTree || tree instanceof MemberReferenceTree)
            .stream()
            .map(path -> Usages.nameOf(path.getLeaf()))
            .collect(Collectors.toSet());
    if (names.contains("stream")
        && (!names.contains("get") || !Collections.disjoint(names, PICKING))) {
      return false;
    }
    String name =
        iteration.getLeaf() instanceof MethodInvocationTree call
            ? Usages.nameOf(call.getMethodSelect())
            : "";
    boolean takesOne =
        name.startsWith("find")
            || (name.equals("next")
                && StreamSupport.stream(iteration.spliterator(), false)
                    .noneMatch(Certainty::isLoopOverIterator));
    return !name.equals("hasNext") && (comesFirst || !takesOne);
  }
}
