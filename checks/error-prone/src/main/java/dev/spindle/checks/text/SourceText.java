package dev.spindle.checks.text;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a source file, and how it is laid out. */
public final class SourceText {
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final String text;

  public SourceText(CompilationUnitTree unit, SourcePositions positions) {
    this.unit = unit;
    this.positions = positions;
    this.text = read(unit);
  }

  private static String read(CompilationUnitTree unit) {
    try {
      return unit.getSourceFile().getCharContent(true).toString();
    } catch (IOException deletedSinceParsing) {
      return "";
    }
  }

  public CompilationUnitTree unit() {
    return unit;
  }

  public String text() {
    return text;
  }

  public int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  public int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  /** Whether the tree stands in the text, as one that javac or Lombok made up does not. */
  public boolean isWritten(Tree tree) {
    int start = start(tree);
    int end = end(tree);
    if (start < 0 || end <= start || end > text.length()) {
      return false;
    }
    // Lombok gives its trees the place of the annotation that asked for them.
    if (tree instanceof MethodTree || tree instanceof VariableTree || tree instanceof ClassTree) {
      return "};,".indexOf(text.charAt(end - 1)) >= 0 || text.charAt(start) != '@';
    }
    return (text.charAt(start) == '@') == (tree instanceof AnnotationTree);
  }

  public String of(Tree tree) {
    return text.substring(start(tree), end(tree));
  }

  public Optional<Edit> replace(Tree tree, String replacement) {
    return isWritten(tree)
        ? Optional.of(new Edit(start(tree), end(tree), replacement))
        : Optional.empty();
  }

  /** Deletes a tree with the space after it, or its whole lines if it has them to itself. */
  public Edit remove(Tree tree) {
    return remove(start(tree), end(tree));
  }

  public Edit remove(int start, int end) {
    int after = skipBlanks(end);
    if (!isLineEnd(after)) {
      return Edit.delete(start, after);
    }
    return startsLine(start)
        ? Edit.delete(lineStart(start), nextLineStart(after))
        : Edit.delete(skipBlanksBack(start), after);
  }

  public String newline() {
    int feed = text.indexOf('\n');
    return feed > 0 && text.charAt(feed - 1) == '\r' ? "\r\n" : "\n";
  }

  /** The white space with which the position's line starts. */
  public String indentAt(int position) {
    return text.substring(lineStart(position), skipBlanks(lineStart(position)));
  }

  /** One level of indentation, as the first indented line of code has it. */
  public String indentUnit() {
    Matcher indented = Pattern.compile("(?m)^(\t| {2,8})(?=[^\\s*])").matcher(text);
    return indented.find(Math.max(text.indexOf('{'), 0)) ? indented.group(1) : "  ";
  }

  /** What parts two items of which the second is here: a new line like its own, or a space. */
  public String gapBefore(int position) {
    return startsLine(position) ? newline() + indentAt(position) : " ";
  }

  public boolean startsLine(int position) {
    return skipBlanks(lineStart(position)) == position;
  }

  public int lineStart(int position) {
    return text.lastIndexOf('\n', position - 1) + 1;
  }

  /** The start of the next line, if only comments follow the position on its own. */
  public OptionalInt lineAfter(int position) {
    int at = skipBlanks(position);
    while (text.startsWith("/*", at)) {
      at = skipBlanks(endOfComment(at));
    }
    return (isLineEnd(at) || text.startsWith("//", at)) && text.indexOf('\n', at) >= 0
        ? OptionalInt.of(nextLineStart(at))
        : OptionalInt.empty();
  }

  /** The first position from here that is neither white space nor comment. */
  public int skipTrivia(int position) {
    int at = position;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("//", at)) {
        at = nextLineStart(at);
      } else if (text.startsWith("/*", at)) {
        at = endOfComment(at);
      } else {
        break;
      }
    }
    return at;
  }

  /** Finds a word or sign outside comments, in a stretch that holds no literal. */
  public OptionalInt find(String token, int from, int to) {
    for (int at = skipTrivia(from); at < Math.min(to, text.length()); ) {
      int end = at + 1;
      while (Character.isJavaIdentifierPart(text.charAt(at))
          && end < text.length()
          && Character.isJavaIdentifierPart(text.charAt(end))) {
        end++;
      }
      if (end - at == token.length() && text.startsWith(token, at)) {
        return OptionalInt.of(at);
      }
      at = skipTrivia(end);
    }
    return OptionalInt.empty();
  }

  private int endOfComment(int start) {
    int close = text.indexOf("*/", start + 2);
    return close < 0 ? text.length() : close + 2;
  }

  private int nextLineStart(int position) {
    int feed = text.indexOf('\n', position);
    return feed < 0 ? text.length() : feed + 1;
  }

  private boolean isLineEnd(int position) {
    return position == text.length() || "\r\n".indexOf(text.charAt(position)) >= 0;
  }

  private int skipBlanks(int position) {
    int at = position;
    while (at < text.length() && " \t".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  public int skipBlanksBack(int position) {
    int at = position;
    while (at > 0 && " \t".indexOf(text.charAt(at - 1)) >= 0) {
      at--;
    }
    return at;
  }
}
