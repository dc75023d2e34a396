package dev.spindle.hints.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.hints.Edits;
import dev.spindle.hints.Hint;
import dev.spindle.hints.Hint.Change;
import dev.spindle.hints.Hint.Remedy;
import dev.spindle.hints.Span;
import dev.spindle.hints.build.Message;
import dev.spindle.project.OtherLanguages;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Writes hints for a build's log, in the form of javac's errors under Maven. */
public final class Messages {
  private Messages() {}

  /** {@code texts} gives the text that a Java file's fixes were worked out for. */
  public static List<Message> of(List<Hint> hints, Function<Path, Optional<String>> texts) {
    return hints.stream()
        .sorted(
            Comparator.comparing((Hint hint) -> hint.span().file())
                .thenComparing(Hint::span, Span.ORDER)
                .thenComparing(Hint::message))
        .map(hint -> of(hint, texts))
        .distinct()
        .toList();
  }

  private static Message of(Hint hint, Function<Path, Optional<String>> texts) {
    Span at = hint.span();
    Message.Level level =
        switch (hint.severity()) {
          case ERROR -> Message.Level.ERROR;
          case WARNING -> Message.Level.WARNING;
          case SUGGESTION -> Message.Level.NOTE;
        };
    // The message about a service file already says what to write.
    String advice =
        hint.fixes().stream()
            .findFirst()
            .filter(fix -> OtherLanguages.isJava(fix.file()))
            .map(
                fix ->
                    "\n  "
                        + texts
                            .apply(fix.file())
                            .flatMap(text -> mendedLine(fix, text))
                            .orElse("Fix: " + fix.title()))
            .orElse("");
    return new Message(
        level,
        hint.rule().name(),
        "%s:[%d,%d] [%s] %s%s"
            .formatted(
                at.file(),
                at.startLine() + 1,
                at.startColumn() + 1,
                hint.rule().name(),
                hint.message(),
                advice));
  }

  /** Only for a fix within one line, which says more than its title. */
  private static Optional<String> mendedLine(Remedy fix, String text) {
    int line = fix.changes().get(0).span().startLine();
    for (Change change : fix.changes()) {
      if (change.span().startLine() != line
          || change.span().endLine() != line
          || change.text().contains("\n")) {
        return Optional.empty();
      }
    }
    return new String(Edits.apply(text.getBytes(UTF_8), fix.changes()), UTF_8)
        .lines()
        .skip(line)
        .findFirst()
        .map(String::strip)
        .filter(mended -> !mended.isEmpty())
        .map(mended -> "Did you mean '" + mended + "'?");
  }
}
