package dev.spindle.checks.support.rewrite;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.model.Declarations;
import dev.spindle.model.OtherTool;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;

/** The annotations of other service tools. */
public final class OldAnnotations {
  /** Ends the note about a renamed loader, whose callers cannot compile until they are changed. */
  public static final String CALLERS_MUST_FOLLOW = "change the callers";

  static final String JAVA_SERVICE_UTIL = "nbbrd.service";
  static final String AVAJE_SERVICE = "io.avaje.spi.Service";

  /** The classes of java-service-util that Spindle has under the same name. */
  static final Set<String> NAMESAKES =
      Set.of(
          "Mutability",
          "Quantifier",
          "ServiceDefinition",
          "ServiceFilter",
          "ServiceId",
          "ServiceProvider",
          "ServiceSorter");

  private OldAnnotations() {}

  static boolean isOld(String name) {
    return name.equals(AVAJE_SERVICE)
        || OtherTool.registering(name).isPresent()
        || isNamesake(name);
  }

  static boolean isNamesake(String name) {
    return name.startsWith(JAVA_SERVICE_UTIL + ".")
        && NAMESAKES.contains(
            name.substring(JAVA_SERVICE_UTIL.length() + 1).replaceFirst("\\..*", ""));
  }

  /** Each that stands on a declaration. */
  static List<AnnotationSource> in(CompilationUnitTree unit, JavacCompilation compilation) {
    return Usages.within(
            new TreePath(unit),
            tree ->
                tree instanceof AnnotationTree annotation
                    && isOld(AnnotationSource.nameOf(annotation)))
        .stream()
        .filter(
            path ->
                path.getParentPath().getLeaf() instanceof ModifiersTree
                    && compilation.textOf(unit).isWritten(path.getLeaf()))
        .map(path -> new AnnotationSource(compilation, path))
        .toList();
  }

  /** A declaration that has some, by its first. */
  public record Declaration(CompilationUnitTree unit, long line, String name, String annotation) {}

  public static List<Declaration> declarationsIn(JavacCompilation compilation) {
    Map<Tree, Declaration> found = new LinkedHashMap<>();
    for (CompilationUnitTree unit : compilation.sources().allCode()) {
      for (AnnotationSource annotation : in(unit, compilation)) {
        Element declared = compilation.trees().getElement(annotation.declaration());
        found.putIfAbsent(
            annotation.declaration().getLeaf(),
            new Declaration(
                unit,
                unit.getLineMap().getLineNumber(annotation.source().start(annotation.tree())),
                declared == null ? "" : Declarations.describe(declared),
                AnnotationSource.nameOf(annotation.tree())));
      }
    }
    return List.copyOf(found.values());
  }
}
