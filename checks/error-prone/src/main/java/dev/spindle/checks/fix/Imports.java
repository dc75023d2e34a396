package dev.spindle.checks.fix;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Adds and removes single import lines. */
public final class Imports {
  private Imports() {}

  /** Adds an import before the first that sorts after it and that the fix does not remove. */
  public static void add(Fix fix, String qualifiedName, List<? extends ImportTree> removed) {
    SourceText source = fix.source();
    String newline = source.newline();
    String statement = "import " + qualifiedName + ";";
    List<? extends ImportTree> written =
        source.unit().getImports().stream().filter(source::isWritten).toList();
    for (ImportTree other : written) {
      if (!other.isStatic()
          && !removed.contains(other)
          && other.getQualifiedIdentifier().toString().compareTo(qualifiedName) > 0) {
        fix.withImport(
            Edit.insert(source.start(other), statement + source.gapBefore(source.start(other))));
        return;
      }
    }
    Tree previous =
        written.isEmpty() ? source.unit().getPackage() : written.get(written.size() - 1);
    if (previous == null) {
      fix.withImport(Edit.insert(0, statement + newline));
      return;
    }
    OptionalInt next = source.lineAfter(source.end(previous));
    if (next.isEmpty()) {
      fix.withImport(Edit.insert(source.end(previous), " " + statement));
      return;
    }
    if (written.isEmpty()) {
      // The empty line is an edit of its own, so that several new imports share it.
      int end = next.getAsInt();
      fix.withImport(
          new Edit(
              source.text().startsWith("\r\n", end - 2) ? end - 2 : end - 1,
              end,
              newline + newline));
    }
    fix.withImport(Edit.insert(next.getAsInt(), statement + newline));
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
