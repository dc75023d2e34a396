package dev.spindle.hints.sarif;

import static dev.spindle.hints.sarif.Json.object;
import static dev.spindle.hints.sarif.Json.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.gson.JsonObject;
import dev.spindle.hints.Hint;
import dev.spindle.hints.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One compilation's share of the report: its rules, its results and its invocation. */
public record SarifRun(Path root) {
  private static final String FINGERPRINT = "spindle/v1";

  /**
   * {@code obstacle} says why no check ran, so that an empty list is not taken for a clean build.
   */
  public JsonObject of(List<Hint> hints, Optional<String> obstacle) {
    List<Hint> sorted =
        hints.stream()
            .sorted(
                Comparator.comparing((Hint hint) -> hint.span().file())
                    .thenComparing(Hint::span, Span.ORDER)
                    .thenComparing(Hint::message))
            .toList();
    Map<List<Object>, Integer> occurrences = new HashMap<>();
    List<JsonObject> results = new ArrayList<>();
    for (Hint hint : sorted) {
      results.add(result(hint, occurrences.merge(hint.key(), 1, Integer::sum)));
    }
    return object(
        "rules", sorted.stream().map(Hint::rule).distinct().map(SarifRun::rule).toList(),
        "results", results,
        "invocation",
            object(
                "executionSuccessful", obstacle.isEmpty(),
                "toolExecutionNotifications",
                    obstacle
                        .map(reason -> object("level", "error", "message", text(reason)))
                        .stream()
                        .toList()));
  }

  private JsonObject result(Hint hint, int occurrence) {
    String fingerprint =
        digest(
            String.join(
                "\n",
                hint.rule().name(),
                uri(hint.span().file()),
                hint.identity(),
                String.valueOf(occurrence)));
    return object(
        "ruleId", hint.rule().name(),
        "level", level(hint.severity()),
        "message", text(hint.message()),
        "locations", List.of(location(hint.span())),
        "relatedLocations",
            hint.places().stream().skip(1).map(place -> location(place.span())).distinct().toList(),
        "partialFingerprints", object(FINGERPRINT, fingerprint),
        "fixes", hint.fixes().stream().map(this::fix).distinct().toList());
  }

  private JsonObject location(Span span) {
    return object(
        "physicalLocation",
        object("artifactLocation", object("uri", uri(span.file())), "region", region(span)));
  }

  private JsonObject fix(Hint.Remedy remedy) {
    List<JsonObject> replacements = new ArrayList<>();
    for (Hint.Change change : remedy.changes()) {
      JsonObject region = region(change.span());
      change
          .bytes()
          .ifPresent(
              bytes -> {
                region.addProperty("byteOffset", bytes.offset());
                region.addProperty("byteLength", bytes.length());
              });
      replacements.add(object("deletedRegion", region, "insertedContent", text(change.text())));
    }
    return object(
        "description", text(remedy.title()),
        "artifactChanges",
            List.of(
                object(
                    "artifactLocation",
                    object("uri", uri(remedy.file())),
                    "replacements",
                    replacements)));
  }

  private static JsonObject region(Span span) {
    return object(
        "startLine", span.startLine() + 1,
        "startColumn", span.startColumn() + 1,
        "endLine", span.endLine() + 1,
        "endColumn", span.endColumn() + 1);
  }

  /** Relative to the root, or absolute for a file outside it. */
  private String uri(Path file) {
    String relative = root.toUri().relativize(file.toUri()).toASCIIString();
    // A colon in the first segment would read as a scheme.
    return file.startsWith(root) ? relative.replace(":", "%3A") : relative;
  }

  private static JsonObject rule(Hint.Rule rule) {
    String page = page(rule);
    return object(
        "id", rule.name(),
        "name", rule.name(),
        "shortDescription", text(rule.summary()),
        "fullDescription",
            text(page.replaceFirst("(?s)^#.*?\\*\\* (.*?)\n\n.*", "$1").replace('\n', ' ')),
        "help", object("text", page, "markdown", page),
        "defaultConfiguration", object("level", level(rule.defaultSeverity())));
  }

  /** The check's page, without its links, which lead nowhere outside the manual. */
  private static String page(Hint.Rule rule) {
    try (InputStream in = SarifRun.class.getResourceAsStream("help/" + rule.name() + ".md")) {
      return in == null
          ? rule.summary()
          : new String(in.readAllBytes(), UTF_8)
              .replaceAll("\\[([^]]+)]\\([^)]+\\.md[^)]*\\)", "$1");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String level(SeverityLevel severity) {
    return switch (severity) {
      case ERROR -> "error";
      case WARNING -> "warning";
      case SUGGESTION -> "note";
    };
  }

  public static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
