package dev.spindle.checks.compilation;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.SourcePositions;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.GeneratedName;
import dev.spindle.project.JavaText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The one way to the texts and the code of a compilation, so that its observer misses nothing. */
public final class SourceAccess {
  private final Set<CompilationUnitTree> units;
  private final SourcePositions positions;
  private final SourceObserver observer;
  private final Map<CompilationUnitTree, SourceText> texts = new HashMap<>();
  private final Map<String, List<CompilationUnitTree>> byWord = new HashMap<>();
  private @Nullable Map<String, List<CompilationUnitTree>> byLiteral;

  SourceAccess(Set<CompilationUnitTree> units, SourcePositions positions, SourceObserver observer) {
    this.units = units;
    this.positions = positions;
    this.observer = observer;
  }

  public SourceObserver observer() {
    return observer;
  }

  /** Whether the file's code can be read, as it can unless javac goes file by file. */
  public boolean open(CompilationUnitTree unit) {
    observer.needs(unit);
    for (Object tree : unit.getTypeDecls()) {
      if (tree instanceof JCClassDecl type
          && (type.sym == null || (type.sym.flags_field & Flags.UNATTRIBUTED) != 0)) {
        return false;
      }
    }
    return true;
  }

  /** The files whose text has a word. */
  public List<CompilationUnitTree> with(String word) {
    List<CompilationUnitTree> found = byWord.get(word);
    if (found == null) {
      found = units.stream().filter(unit -> JavaText.hasWord(textOf(unit).text(), word)).toList();
      byWord.put(word, found);
      observer.searched(word, found);
    }
    return found;
  }

  /** The same for the word {@code Name.class}. Checks ask for many, so all are found at once. */
  public List<CompilationUnitTree> withLiteralOf(TypeElement type) {
    if (byLiteral == null) {
      byLiteral = new HashMap<>();
      for (CompilationUnitTree unit : units) {
        for (String word : JavaText.classLiteralsOf(textOf(unit).text())) {
          byLiteral.computeIfAbsent(word, unused -> new ArrayList<>()).add(unit);
        }
      }
    }
    String word = JavaText.classLiteralsOf(type.getSimpleName() + ".class").iterator().next();
    List<CompilationUnitTree> found = byLiteral.getOrDefault(word, List.of());
    observer.searched(word, found);
    return found;
  }

  /** The files that have a word, and whose code can be read. */
  public List<CompilationUnitTree> codeWith(String word) {
    return with(word).stream().filter(this::open).toList();
  }

  /** Every file whose code can be read. That can cost a whole compilation, so only a fix asks. */
  public List<CompilationUnitTree> allCode() {
    observer.wentThroughAll();
    return units.stream().filter(this::open).toList();
  }

  boolean isOurs(CompilationUnitTree unit) {
    return GeneratedName.isGenerated(textOf(unit).text());
  }

  /** The text of a file that a search has found. It needs no attribution. */
  public String textOfFound(CompilationUnitTree unit) {
    return textOf(unit).text();
  }

  SourceText textOf(CompilationUnitTree unit) {
    return texts.computeIfAbsent(unit, unused -> new SourceText(unit, positions));
  }
}
