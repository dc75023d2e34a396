package dev.spindle.audit.report;

import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.path.Gap;
import dev.spindle.servicefiles.Printable;
import dev.spindle.servicefiles.Spelling;
import java.util.List;
import java.util.stream.Stream;

/**
 * A user's wish not to hear of something.
 *
 * @param name a service, a provider or a jar; "" for all
 */
public record Ignore(String rule, String name) {
  /** Stands in a rule's place for the classes that cannot be read. */
  public static final String UNREADABLE = "Unreadable";

  /** Reads {@code Rule} or {@code Rule:name}. */
  public static Ignore parse(String text) {
    int colon = text.indexOf(':');
    String rule = colon < 0 ? text : text.substring(0, colon);
    List<String> known =
        Stream.concat(Rule.all().stream().map(Rule::name), Stream.of(UNREADABLE)).toList();
    if (!known.contains(rule)) {
      throw new IllegalArgumentException(
          "There is no rule %s. %s"
              .formatted(
                  Printable.quote(rule),
                  Spelling.nearest(rule, known, 3)
                      .map(name -> "Did you mean " + name + "?")
                      .orElse("The rules are " + String.join(", ", known))));
    }
    if (colon == text.length() - 1) {
      throw new IllegalArgumentException(
          "A service, a provider or a jar must follow " + Printable.quote(text));
    }
    return new Ignore(rule, colon < 0 ? "" : text.substring(colon + 1));
  }

  /** A nested class can be written with a dot. */
  boolean covers(String ruleName, List<String> names) {
    return rule.equals(ruleName)
        && (name.isEmpty()
            || names.stream()
                .anyMatch(one -> one.equals(name) || one.replace('$', '.').equals(name)));
  }

  /** The gaps that the user has not accepted. */
  public static List<Gap> remaining(List<Gap> gaps, List<Ignore> ignores) {
    return gaps.stream()
        .filter(gap -> ignores.stream().noneMatch(ignore -> ignore.covers(UNREADABLE, gap.names())))
        .toList();
  }
}
