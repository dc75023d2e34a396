package dev.spindle.hints;

import com.google.errorprone.BugPattern.SeverityLevel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A finding.
 *
 * @param identity with the check and the file, what makes it the same finding in the next build
 * @param places where it stands, and then where else it is of interest
 */
public record Hint(
    Rule rule,
    SeverityLevel severity,
    String message,
    String identity,
    List<Place> places,
    List<Remedy> fixes) {

  public record Rule(String name, String summary, SeverityLevel defaultSeverity) {}

  /** A place, and the edit that suppresses the finding there. */
  public record Place(Span span, Optional<Remedy> suppression) {}

  /**
   * Changes to one file, from the top down.
   *
   * @param guess whether a person should choose it
   * @param textHash that of the text for which it was worked out
   */
  public record Remedy(
      String title, Path file, List<Change> changes, boolean guess, int textHash) {}

  /** A replacement. One that mends a file's encoding is exact only in its bytes. */
  public record Change(Span span, String text, Optional<Bytes> bytes) {}

  public record Bytes(int offset, int length) {}

  public Span span() {
    return places.get(0).span();
  }

  /** Equal for the same finding in two compilations. */
  public List<Object> key() {
    return List.of(rule.name(), span().file(), identity);
  }
}
