package dev.spindle.checks.fix;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Edits to one file that mend one finding. */
public final class Fix {
  private final String title;
  private final SourceText source;
  private final List<Edit> edits = new ArrayList<>();
  private final List<Edit> importEdits = new ArrayList<>();

  private boolean guess;

  public Fix(String title, SourceText source) {
    this.title = title;
    this.source = source;
  }

  /** Marks a fix that a person should look at, since another may be the right one. */
  public Fix asGuess() {
    guess = true;
    return this;
  }

  public Fix asGuessIf(boolean condition) {
    guess |= condition;
    return this;
  }

  public boolean isGuess() {
    return guess;
  }

  /** A fix of one edit, if that could be worked out. */
  public static Optional<Fix> of(String title, SourceText source, Optional<Edit> edit) {
    return edit.map(new Fix(title, source)::with);
  }

  @CanIgnoreReturnValue
  public Fix with(Edit edit) {
    add(edits, edit);
    return this;
  }

  @CanIgnoreReturnValue
  public Fix withImport(Edit edit) {
    add(importEdits, edit);
    return this;
  }

  /**
   * Insertions at one place become one, so that their order does not depend on who applies them.
   */
  private static void add(List<Edit> edits, Edit edit) {
    for (int i = 0; i < edits.size(); i++) {
      Edit other = edits.get(i);
      if (other.equals(edit)) {
        return;
      }
      if (other.start() == other.end()
          && edit.start() == other.end()
          && edit.end() == other.end()) {
        edits.set(i, Edit.insert(edit.start(), other.text() + edit.text()));
        return;
      }
    }
    edits.add(edit);
  }

  /** What the fix does, as an editor's menu would say it. */
  public String title() {
    return title;
  }

  public SourceText source() {
    return source;
  }

  /** The edits outside the imports. */
  public List<Edit> edits() {
    return edits;
  }

  /** All edits, from the top of the file down. */
  public List<Edit> allEdits() {
    List<Edit> all = new ArrayList<>(importEdits);
    edits.forEach(edit -> add(all, edit));
    all.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    return all;
  }
}
