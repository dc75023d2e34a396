package dev.spindle.checks.fix;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import dev.spindle.checks.compilation.Usages;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Adds and removes single import lines. */
public final class Imports {
  private Imports() {}

  /** Adds an import before the first that sorts after it. */
  public static Edit add(SourceText source, String qualifiedName) {
    CompilationUnitTree unit = source.unit();
    String statement = "import " + qualifiedName + ";";
    List<? extends ImportTree> written =
        unit.getImports().stream().filter(source::isWritten).toList();
    for (ImportTree other : written) {
      if (!other.isStatic()
          && other.getQualifiedIdentifier().toString().compareTo(qualifiedName) > 0) {
        int start = source.start(other);
        return Edit.insert(start, statement + (source.startsLine(start) ? source.newline() : " "));
      }
    }
    Tree previous = written.isEmpty() ? unit.getPackage() : written.get(written.size() - 1);
    if (previous == null) {
      return Edit.insert(0, statement + source.newline() + source.newline());
    }
    OptionalInt next = source.lineAfter(source.end(previous));
    return next.isPresent()
        ? Edit.insert(
            next.getAsInt(),
            (written.isEmpty() ? source.newline() : "") + statement + source.newline())
        : Edit.insert(source.end(previous), " " + statement);
  }

  /** Removes the imports of the names that only a tree which the fix deletes has used. */
  public static void removeThoseOnlyUsedBy(Fix fix, Tree deleted) {
    SourceText source = fix.source();
    for (ImportTree statement : source.unit().getImports()) {
      String name = Usages.nameOf(statement.getQualifiedIdentifier());
      int inside = count(name, source.of(deleted));
      // Counting in the text also respects the uses in Javadoc.
      if (inside > 0 && source.isWritten(statement) && count(name, source.text()) == inside + 1) {
        fix.withImport(source.remove(statement));
      }
    }
  }

  private static int count(String name, String text) {
    return (int)
        Pattern.compile("\\b" + Pattern.quote(name) + "\\b").matcher(text).results().count();
  }
}
