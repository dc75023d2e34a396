package dev.spindle.checks.fix;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.Tree;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * The braces of a class or module, to which lines can be added.
 *
 * @param owner where the declaration starts
 * @param members those that are written in the text
 */
public record Body(SourceText source, int owner, List<? extends Tree> members, int close) {

  public static Optional<Body> of(SourceText source, ClassTree type) {
    int close = source.end(type) - 1;
    // After an enum's constants a member would need a semicolon that may not be there.
    return source.isWritten(type)
            && source.text().charAt(close) == '}'
            && type.getKind() != Tree.Kind.ENUM
        ? Optional.of(
            new Body(
                source,
                source.start(type),
                type.getMembers().stream().filter(source::isWritten).toList(),
                close))
        : Optional.empty();
  }

  /** Searches for the closing brace, since the tree's end can lie past it. */
  public static Optional<Body> of(SourceText source, ModuleTree module) {
    List<? extends Tree> directives = module.getDirectives();
    Tree last = directives.isEmpty() ? module.getName() : directives.get(directives.size() - 1);
    return source.find("}", source.end(last), Integer.MAX_VALUE).stream()
        .mapToObj(close -> new Body(source, source.start(module), directives, close))
        .findFirst();
  }

  /** Adds lines at the end. Each tab at their start stands for one level of indentation. */
  public void append(Fix fix, String lines) {
    if (source.startsLine(close)) {
      fix.with(Edit.insert(source.lineStart(close), layOut(lines) + source.newline()));
    } else if (members.isEmpty() || lines.contains("\n")) {
      int end = source.skipBlanksBack(close);
      fix.with(Edit.insert(end, source.newline() + layOut(lines.stripLeading())));
      // Not part of the insertion, so that several fixes agree on it.
      fix.with(new Edit(end, close + 1, source.newline() + source.indentAt(owner) + "}"));
    } else {
      fix.with(Edit.insert(source.skipBlanksBack(close), " " + lines));
    }
  }

  /** Adds a member at the end, set off by an empty line from those before it. */
  public void appendMember(Fix fix, String lines) {
    append(fix, members.isEmpty() ? lines : "\n" + lines);
  }

  /** Adds a line after the last of some members and its trailing comment, or else at the end. */
  public void insertAfterLast(Fix fix, List<? extends Tree> kin, String line) {
    if (kin.isEmpty()) {
      append(fix, line);
      return;
    }
    Tree member = kin.get(kin.size() - 1);
    OptionalInt next = source.lineAfter(source.end(member));
    fix.with(
        next.isPresent()
            ? Edit.insert(next.getAsInt(), layOut(line) + source.newline())
            : Edit.insert(source.end(member), " " + line.replaceAll("\\s+", " ")));
  }

  private String layOut(String lines) {
    String indent =
        members.stream()
            .map(source::start)
            .filter(source::startsLine)
            .findFirst()
            .map(source::indentAt)
            .orElse(source.indentAt(owner) + source.indentUnit());
    return lines
        .lines()
        .map(line -> line.isEmpty() ? "" : indent + line.replace("\t", source.indentUnit()))
        .collect(Collectors.joining(source.newline()));
  }
}
