package dev.spindle.checks.support.directives;

import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.DirectiveTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.ProvidesTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UsesTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.fix.Body;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Names;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.Declarations;
import dev.spindle.model.Provider;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** The directives of a module declaration in the sources, and the edits that add to them. */
public record Directives(JavacCompilation compilation, TreePath path) {

  private ModuleTree tree() {
    return (ModuleTree) path.getLeaf();
  }

  private SourceText source() {
    return compilation.textOf(path);
  }

  /** Whether a directive can name the service. */
  public static boolean canName(TypeElement service, ModuleSources module) {
    return service.getKind() != ElementKind.ENUM
        && !Declarations.packageOf(service).isEmpty()
        && Declarations.isVisibleFrom("", service)
        && module.canSee(service);
  }

  public Optional<ProvidesTree> provides(TypeElement service) {
    return all(ProvidesTree.class).stream()
        .filter(directive -> service.equals(ASTHelpers.getSymbol(directive.getServiceName())))
        .findFirst();
  }

  /** The service's {@code provides}, or else the whole declaration. */
  public TreePath placeOfProvides(TypeElement service) {
    return provides(service).map(tree -> new TreePath(path, tree)).orElse(path);
  }

  public Optional<Fix> addUses(TypeElement service) {
    return add("uses " + nameOf(service) + ";", all(UsesTree.class));
  }

  /** Adds providers; {@code positions} tells where they belong among those already named. */
  public Optional<Fix> addProvides(
      TypeElement service, List<Provider> missing, ToIntFunction<TypeElement> positions) {
    Optional<ProvidesTree> directive = provides(service);
    if (directive.isEmpty()) {
      String names =
          missing.stream()
              .map(this::nameOf)
              .collect(Collectors.joining(separator(missing.size() > 2)));
      return add(
          "provides "
              + nameOf(service)
              + " with"
              + (missing.size() > 2 ? "\n\t\t" : " ")
              + names
              + ";",
          all(ProvidesTree.class));
    }
    SourceText source = source();
    List<? extends ExpressionTree> named = directive.get().getImplementationNames();
    ExpressionTree last = named.get(named.size() - 1);
    String gap = source.gapBefore(source.start(last));
    Fix fix = new Fix("Add to provides " + describe(service), source);
    Map<Integer, StringBuilder> insertions = new TreeMap<>();
    int next = 0;
    for (Provider provider : missing) {
      while (next < named.size()
          && positions.applyAsInt((TypeElement) ASTHelpers.getSymbol(named.get(next)))
              <= provider.position()) {
        next++;
      }
      boolean atEnd = next == named.size();
      insertions
          .computeIfAbsent(
              atEnd ? source.end(last) : source.start(named.get(next)),
              unused -> new StringBuilder())
          .append(atEnd ? "," + gap + nameOf(provider) : nameOf(provider) + "," + gap);
    }
    insertions.forEach((position, text) -> fix.with(Edit.insert(position, text.toString())));
    return Optional.of(fix);
  }

  private static String separator(boolean oneALine) {
    return oneALine ? ",\n\t\t" : ", ";
  }

  /** Adds a directive after the last of its kind, or else at the end. */
  private Optional<Fix> add(String directive, List<? extends Tree> kin) {
    Fix fix = new Fix("Add " + directive.lines().findFirst().orElseThrow(), source());
    Optional<Body> body = Body.of(source(), tree());
    body.ifPresent(found -> found.insertAfterLast(fix, kin, directive));
    return body.map(unused -> fix);
  }

  private String nameOf(TypeElement type) {
    return new Names(compilation, path).of(type);
  }

  private String nameOf(Provider provider) {
    return compilation
        .moduleOf(path.getCompilationUnit())
        .findClass(provider.binaryName())
        .map(this::nameOf)
        .orElse(provider.canonicalName());
  }

  private <T extends DirectiveTree> List<T> all(Class<T> kind) {
    return tree().getDirectives().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
