package dev.spindle.checks.callsites;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;
import static com.google.errorprone.matchers.Description.NO_MATCH;
import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.MethodInvocationTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.spindle.Quantifier;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Imports;
import dev.spindle.checks.fix.Names;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.support.loads.LoadCall;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.Definition;
import dev.spindle.model.Hierarchy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "ServiceLoader knows nothing of the rules in a service's definition",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceLoaderBypass extends BugChecker implements MethodInvocationTreeMatcher {
  private static final long serialVersionUID = 1L;
  private static final Set<String> ALSO_ON_LIST = Set.of("forEach", "iterator", "spliterator");

  @Override
  public Description matchMethodInvocation(MethodInvocationTree tree, VisitorState state) {
    Optional<LoadCall> call = LoadCall.of(tree);
    if (call.isEmpty()) {
      return NO_MATCH;
    }
    JavacCompilation compilation = JavacCompilation.of(state);
    ModuleSources module = compilation.moduleOf(state.getPath().getCompilationUnit());
    Definition definition = compilation.definitionOf(call.get().service()).orElse(null);
    if (definition == null || rules(definition).isEmpty() || feedsTheLoader(definition, state)) {
      return NO_MATCH;
    }
    // A library may keep its loader to itself, and leave others no choice.
    Optional<TypeElement> loader =
        module.findClass(definition.loader().binaryName()).filter(module::canSee);
    if (loader.isEmpty() && compilation.path(definition.service()).isEmpty()) {
      return NO_MATCH;
    }
    new Finding(
            this,
            state.getPath(),
            "ServiceLoader skips the %s of %s, so it returns other providers than %s does"
                .formatted(
                    String.join(", ", rules(definition)),
                    describe(definition.service()),
                    definition.loader().shortName()))
        .fix(loader.flatMap(type -> useLoader(tree, definition, type, state)).map(Fix::asGuess))
        .report(state);
    return NO_MATCH;
  }

  private static List<String> rules(Definition definition) {
    Map<String, Boolean> rules = new LinkedHashMap<>();
    rules.put("batches", definition.hasBatches());
    rules.put("preprocessor", definition.preprocessor().isPresent());
    rules.put("wrapper", definition.wrapper().isPresent());
    rules.put("id pattern", !definition.idPattern().isEmpty());
    rules.put("filters", !definition.filters().isEmpty());
    rules.put("sorters", !definition.sorters().isEmpty());
    return rules.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).toList();
  }

  /** The loader itself, its backend or a batch, which would call itself by using the loader. */
  private static boolean feedsTheLoader(Definition definition, VisitorState state) {
    for (Tree tree : state.getPath()) {
      if ((tree instanceof MethodInvocationTree call
              && Usages.nameOf(call.getMethodSelect()).equals("backend"))
          || (tree instanceof ClassTree type
              && Stream.concat(
                      definition.backend().map(Definition.Hook::type).stream(),
                      definition.batch().map(Definition.Batch::type).stream())
                  .anyMatch(source -> Hierarchy.isSubtype(ASTHelpers.getSymbol(type), source)))) {
        return true;
      }
    }
    return JavacCompilation.of(state).isOurs(state.getPath().getCompilationUnit());
  }

  /** Only where the loader's result can stand in for what the code does with the ServiceLoader. */
  private static Optional<Fix> useLoader(
      MethodInvocationTree call, Definition definition, TypeElement loader, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    SourceText source = compilation.textOf(state.getPath());
    Optional<String> load =
        loadExpression(call, definition, source)
            .map(text -> new Names(compilation, state.getPath()).of(loader) + text);
    Tree parent = state.getPath().getParentPath().getLeaf();
    String next = parent instanceof MemberSelectTree ? Usages.nameOf(parent) : "";
    boolean many = definition.quantifier() == Quantifier.MULTIPLE;
    Tree replaced = call;
    if (next.equals("findFirst") && definition.quantifier() == Quantifier.OPTIONAL) {
      replaced = state.getPath().getParentPath().getParentPath().getLeaf();
    } else if (next.equals("findFirst") && many) {
      load = load.map(text -> text + ".stream()");
    } else if (!many || !(parent instanceof EnhancedForLoopTree || ALSO_ON_LIST.contains(next))) {
      return Optional.empty();
    }
    Optional<Fix> fix =
        Fix.of(
            "Use " + definition.loader().shortName(),
            source,
            load.isPresent() ? source.replace(replaced, load.get()) : Optional.empty());
    fix.ifPresent(found -> Imports.removeThoseOnlyUsedBy(found, call.getMethodSelect()));
    return fix;
  }

  private static Optional<String> loadExpression(
      MethodInvocationTree call, Definition definition, SourceText source) {
    List<? extends ExpressionTree> arguments = call.getArguments();
    if (!Usages.nameOf(call.getMethodSelect()).equals("load") || !source.isWritten(call)) {
      return Optional.empty();
    }
    if (arguments.size() == 1) {
      return Optional.of(definition.singleton() ? ".get()" : ".load()");
    }
    TypeMirror second = ASTHelpers.getType(arguments.get(1));
    return second != null
            && Hierarchy.isSubtype(second, "java.lang.ClassLoader")
            && definition.hasBuilder()
            && definition.backend().isEmpty()
        ? Optional.of(".builder().classLoader(" + source.of(arguments.get(1)) + ").build().get()")
        : Optional.empty();
  }
}
