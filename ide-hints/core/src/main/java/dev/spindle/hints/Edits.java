package dev.spindle.hints;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.hints.Hint.Change;
import dev.spindle.hints.Hint.Remedy;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts fixes together, and applies them. */
public final class Edits {
  private Edits() {}

  /** Leaves out a fix that collides with an earlier one; it is offered again afterwards. */
  public static List<Remedy> compatible(List<Remedy> remedies) {
    List<Remedy> taken = new ArrayList<>();
    Map<Path, List<Change>> byFile = new HashMap<>();
    for (Remedy remedy : remedies) {
      List<Change> earlier = byFile.computeIfAbsent(remedy.file(), unused -> new ArrayList<>());
      if (remedy.changes().stream()
          .noneMatch(
              change ->
                  earlier.stream()
                      .anyMatch(
                          other ->
                              !other.equals(change) && other.span().overlaps(change.span())))) {
        earlier.addAll(remedy.changes());
        taken.add(remedy);
      }
    }
    return taken;
  }

  /** The changes of compatible fixes. One that several make, such as an import, is made once. */
  public static List<Change> changesOf(List<Remedy> remedies) {
    return remedies.stream().flatMap(remedy -> remedy.changes().stream()).distinct().toList();
  }

  /** Applies one file's changes to its content, which is UTF-8 unless the changes have bytes. */
  public static byte[] apply(byte[] content, List<Change> changes) {
    boolean byBytes = changes.get(0).bytes().isPresent();
    Charset charset = byBytes ? ISO_8859_1 : UTF_8;
    String text = new String(content, charset);
    Lines lines = new Lines(changes.get(0).span().file(), text);
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Change change :
        changes.stream().sorted(Comparator.comparing(Change::span, Span.ORDER)).toList()) {
      int start =
          change.bytes().map(Hint.Bytes::offset).orElseGet(() -> lines.startOf(change.span()));
      result.append(text, done, start).append(new String(change.text().getBytes(UTF_8), charset));
      done =
          change
              .bytes()
              .map(bytes -> start + bytes.length())
              .orElseGet(() -> lines.endOf(change.span()));
    }
    return result.append(text, done, text.length()).toString().getBytes(charset);
  }
}
