package dev.spindle.checks.support.rewrite;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Imports;
import dev.spindle.checks.fix.Names;
import dev.spindle.checks.report.Suppression;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.AnnotationUse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** The migration of one source file. */
public final class FileRewrite {
  private static final String OLD_PACKAGE = OldAnnotations.JAVA_SERVICE_UTIL;

  private final JavacCompilation compilation;
  private final SourceText source;
  private final Fix fix;
  private final Map<AnnotationSource, Conversion> converted = new LinkedHashMap<>();
  private final Map<TreePath, String> notes = new LinkedHashMap<>();
  private final List<Edit> adjustments = new ArrayList<>();
  private final List<TreePath> repackaged = new ArrayList<>();

  /** The other tools' annotation types that the file will no longer use. */
  private final Set<String> retired = new HashSet<>();

  public FileRewrite(
      JavacCompilation compilation, CompilationUnitTree unit, Suppression suppression) {
    this.compilation = compilation;
    this.source = compilation.textOf(unit);
    this.fix = new Fix("Use Spindle's annotations", source);
    if (compilation.isEditable(unit)) {
      collect(new TreePath(unit), suppression);
    }
  }

  private void collect(TreePath root, Suppression suppression) {
    Set<String> staying = new HashSet<>();
    boolean oldPackageStays = false;
    for (TreePath path :
        Usages.within(root, tree -> tree instanceof AnnotationTree && source.isWritten(tree))) {
      AnnotationSource annotation = new AnnotationSource(compilation, path);
      oldPackageStays |=
          OldAnnotations.isNamesake(AnnotationSource.nameOf(annotation.tree()))
              && suppression.covers(path);
      Optional<Conversion> conversion =
          path.getParentPath().getLeaf() instanceof ModifiersTree
              ? Conversion.of(annotation)
              : Optional.empty();
      if (conversion.isEmpty()) {
        continue;
      }
      conversion.get().obstacle().ifPresent(reason -> notes.put(path, reason));
      boolean stays = conversion.get().obstacle().isPresent() || suppression.covers(path);
      if (!stays) {
        converted.put(annotation, conversion.get());
      }
      for (TreePath inner : Usages.within(path, tree -> tree instanceof AnnotationTree)) {
        (stays ? staying : retired).add(AnnotationSource.nameOf((AnnotationTree) inner.getLeaf()));
      }
    }
    retired.removeAll(staying);
    if (!oldPackageStays) {
      repackaged.addAll(Usages.within(root, this::isOldPackage));
      repackaged.removeIf(path -> !namesToolsClass(path));
      for (AnnotationSource annotation : OldAnnotations.in(source.unit(), compilation)) {
        JavaServiceUtilChanges changes = JavaServiceUtilChanges.of(annotation);
        adjustments.addAll(changes.edits());
        if (!changes.notes().isEmpty()) {
          notes.put(annotation.path(), String.join(". ", changes.notes()));
        }
      }
    }
  }

  /** java-service-util's names are Spindle's, so only their package changes. */
  private boolean isOldPackage(Tree tree) {
    return tree instanceof MemberSelectTree select
        && select.getIdentifier().contentEquals("service")
        && select.toString().equals(OLD_PACKAGE)
        && source.isWritten(tree);
  }

  /** A user's package can start like the tool's. */
  private static boolean namesToolsClass(TreePath oldPackage) {
    String next = Usages.nameOf(oldPackage.getParentPath().getLeaf());
    return next.equals("*") || OldAnnotations.NAMESAKES.contains(next);
  }

  /** Where to report, if there is anything to rewrite. */
  public Optional<TreePath> firstPlace() {
    return Stream.concat(
            converted.keySet().stream().map(AnnotationSource::path), repackaged.stream())
        .findFirst();
  }

  /** What stays or changes, with its cure. */
  public Map<TreePath, String> notes() {
    return notes;
  }

  /** Whether the tree is gone, or means something of Spindle's, after the rewrite. */
  boolean replaces(TreePath use) {
    String name = String.valueOf(ASTHelpers.getSymbol(use.getLeaf()));
    return retired.contains(name) || (!repackaged.isEmpty() && OldAnnotations.isNamesake(name));
  }

  public Fix fix() {
    adjustments.forEach(fix::with);
    repackaged.forEach(path -> source.replace(path.getLeaf(), "dev.spindle").ifPresent(fix::with));
    List<? extends ImportTree> obsolete =
        source.unit().getImports().stream().filter(this::isObsolete).toList();
    boolean registers =
        converted.values().stream().anyMatch(conversion -> !conversion.arguments().isEmpty());
    String name = registers ? nameOfOurs(obsolete) : "";
    obsolete.forEach(statement -> fix.withImport(source.remove(statement)));
    converted.forEach(
        (annotation, conversion) -> fix.with(replace(annotation.tree(), conversion, name)));
    return fix;
  }

  private boolean isObsolete(ImportTree statement) {
    String name = statement.getQualifiedIdentifier().toString();
    if (!name.endsWith(".*")) {
      return retired.contains(name);
    }
    String prefix = name.substring(0, name.length() - 1);
    return retired.stream().anyMatch(type -> type.startsWith(prefix))
        && Usages.within(new TreePath(source.unit()), tree -> tree instanceof IdentifierTree)
            .stream()
            .noneMatch(
                use ->
                    ASTHelpers.getSymbol(use.getLeaf()) instanceof TypeElement type
                        && type.toString().startsWith(prefix)
                        && !replaces(use));
  }

  /** The simple name, unless a class that stays has it. */
  private String nameOfOurs(List<? extends ImportTree> obsolete) {
    String simpleName = "ServiceProvider";
    TreePath anyUse = converted.keySet().iterator().next().declaration();
    String meaning =
        Names.around(compilation, anyUse).meaningOf(simpleName).map(Object::toString).orElse("");
    if (meaning.equals(AnnotationUse.PROVIDER)
        || (!repackaged.isEmpty() && OldAnnotations.isNamesake(meaning))) {
      return simpleName;
    }
    if (!meaning.isEmpty() && !retired.contains(meaning)) {
      return AnnotationUse.PROVIDER;
    }
    Imports.add(fix, AnnotationUse.PROVIDER, obsolete);
    return simpleName;
  }

  private Edit replace(AnnotationTree annotation, Conversion conversion, String name) {
    if (conversion.arguments().isEmpty()) {
      return source.remove(annotation);
    }
    int start = source.start(annotation);
    return new Edit(
        start,
        source.end(annotation),
        conversion.arguments().stream()
            .map(arguments -> "@" + name + arguments)
            .collect(Collectors.joining(source.gapBefore(start))));
  }
}
