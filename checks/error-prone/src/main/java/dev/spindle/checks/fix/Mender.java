package dev.spindle.checks.fix;

import static dev.spindle.model.Declarations.describe;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.Declarations;
import dev.spindle.model.Flaw;
import dev.spindle.model.Flaw.Cause;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Mends modifiers, constructors and {@code throws} clauses, where the result is sure to compile.
 */
public final class Mender {
  private final JavacCompilation compilation;
  private final Safety safety;

  public Mender(JavacCompilation compilation) {
    this.compilation = compilation;
    this.safety = new Safety(compilation);
  }

  private record Step(SourceText source, String title, Consumer<Fix> edits) {}

  /** One fix for all the flaws, or none if one of them is beyond it or they span files. */
  public Optional<Fix> mend(List<Flaw> flaws) {
    Map<String, Step> steps = new LinkedHashMap<>();
    // Steps of one title count as one, so namesakes must be told apart.
    List<Element> all = flaws.stream().<Element>flatMap(flaw -> flaw.culprits().stream()).toList();
    for (Flaw flaw : flaws) {
      if (flaw.culprits().isEmpty()) {
        return Optional.empty();
      }
      for (Element culprit : flaw.culprits()) {
        Optional<Step> step = step(flaw, culprit, all);
        if (step.isEmpty()) {
          return Optional.empty();
        }
        steps.putIfAbsent(step.get().title(), step.get());
      }
    }
    if (steps.values().stream().map(Step::source).distinct().count() != 1) {
      return Optional.empty();
    }
    String title = String.join(", and ", steps.keySet());
    Fix fix =
        new Fix(
            Character.toUpperCase(title.charAt(0)) + title.substring(1),
            steps.values().iterator().next().source());
    steps.values().forEach(step -> step.edits().accept(fix));
    return Optional.of(fix);
  }

  private Optional<Step> step(Flaw flaw, Element culprit, List<Element> all) {
    // An implicit constructor is as public as its class.
    if (flaw.cause() == Cause.NOT_PUBLIC
        && (((Symbol) culprit).flags() & Flags.GENERATEDCONSTR) != 0) {
      return step(flaw, Declarations.classOf(culprit), all);
    }
    Optional<TreePath> path =
        compilation
            .code(culprit)
            .filter(found -> compilation.isEditable(found.getCompilationUnit()));
    if (path.isEmpty() || !compilation.textOf(path.get()).isWritten(path.get().getLeaf())) {
      return Optional.empty();
    }
    SourceText source = compilation.textOf(path.get());
    Modifiers modifiers = new Modifiers(source, path.get().getLeaf());
    String name = describe(culprit, all);
    boolean inInterface = Declarations.classOf(culprit).getKind().isInterface();
    return switch (flaw.cause()) {
      case NOT_PUBLIC ->
          edit(
              safety.canBePublic(culprit, path.get()),
              source,
              "make " + name + " public",
              inInterface && culprit instanceof ExecutableElement && !Declarations.isStatic(culprit)
                  ? modifiers.replace("private", "default")
                  : Optional.of(modifiers.makePublic()));
      case NOT_STATIC ->
          edit(
              safety.canBeStatic(culprit, path.get()),
              source,
              "make " + name + " static",
              Optional.of(modifiers.makeStatic()));
      case STATIC ->
          edit(
              safety.canBeInstanceMethod((ExecutableElement) culprit),
              source,
              "make " + name + " an instance method",
              inInterface ? modifiers.replace("static", "default") : modifiers.remove("static"));
      case ABSTRACT ->
          edit(
              safety.canBeConcrete((TypeElement) culprit),
              source,
              "make " + name + " concrete",
              modifiers.remove("abstract"));
      case THROWS ->
          safety.canDropThrows((ExecutableElement) culprit, path.get())
              ? dropThrows(source, (MethodTree) path.get().getLeaf(), name)
              : Optional.empty();
      case MISSING_MEMBER ->
          !flaw.attribute().equals("wrapper")
                  && safety.canHaveEmptyConstructor((TypeElement) culprit)
              ? addConstructor(source, (ClassTree) path.get().getLeaf())
              : Optional.empty();
      default -> Optional.empty();
    };
  }

  private static Optional<Step> edit(
      boolean safe, SourceText source, String title, Optional<Edit> edit) {
    return edit.filter(unused -> safe)
        .map(found -> new Step(source, title, fix -> fix.with(found)));
  }

  private static Optional<Step> dropThrows(SourceText source, MethodTree method, String name) {
    List<? extends ExpressionTree> thrown = method.getThrows();
    int keyword =
        source.text().lastIndexOf("throws", source.start(thrown.get(0)) - "throws".length());
    if (keyword < 0
        || source.skipTrivia(keyword + "throws".length()) != source.start(thrown.get(0))) {
      return Optional.empty();
    }
    int before = source.text().substring(0, keyword).stripTrailing().length();
    // Joining the lines would put the rest of the declaration into a trailing comment.
    int start =
        source.text().charAt(before - 1) == ')' && !hasLineComment(source, before)
            ? before
            : keyword;
    return Optional.of(
        new Step(
            source,
            "drop the throws clause of " + name,
            fix -> {
              fix.with(Edit.delete(start, source.end(thrown.get(thrown.size() - 1))));
              thrown.forEach(exception -> Imports.removeThoseOnlyUsedBy(fix, exception));
            }));
  }

  private static boolean hasLineComment(SourceText source, int position) {
    return source.text().substring(source.lineStart(position), position).contains("//");
  }

  private static Optional<Step> addConstructor(SourceText source, ClassTree type) {
    String constructor = "public " + type.getSimpleName() + "() {}";
    List<? extends Tree> siblings =
        type.getMembers().stream()
            .filter(member -> member instanceof MethodTree method && method.getReturnType() == null)
            .filter(source::isWritten)
            .toList();
    return Body.of(source, type)
        .map(
            body ->
                new Step(
                    source,
                    "add " + constructor,
                    fix -> body.insertAfterLast(fix, siblings, constructor)));
  }
}
