package dev.spindle.hints;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns offsets in a text into lines and columns. A line ends at CR, LF or both. */
public final class Lines {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  private final Path file;
  private final String text;
  private final int[] starts;

  public Lines(Path file, String text) {
    this.file = file;
    this.text = text;
    this.starts =
        IntStream.concat(
                IntStream.of(0), LINE_END.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
  }

  public Span span(int start, int end) {
    int first = lineOf(start);
    int last = lineOf(end);
    return new Span(file, first, start - starts[first], last, end - starts[last]);
  }

  /** A line without its end; the last one if the text has no such line. */
  public Span line(int index) {
    int line = Math.min(index, starts.length - 1);
    return new Span(
        file, line, 0, line, text.substring(starts[line]).lines().findFirst().orElse("").length());
  }

  public int startOf(Span span) {
    return starts[span.startLine()] + span.startColumn();
  }

  public int endOf(Span span) {
    return starts[span.endLine()] + span.endColumn();
  }

  private int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }
}
