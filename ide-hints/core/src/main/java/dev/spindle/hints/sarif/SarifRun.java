package dev.spindle.hints.sarif;

import static dev.spindle.sarif.Json.array;
import static dev.spindle.sarif.Json.object;

import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.gson.JsonObject;
import dev.spindle.hints.Hint;
import dev.spindle.hints.Span;
import dev.spindle.sarif.Sarif;
import dev.spindle.sarif.SarifLog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One compilation's share of the report: its rules, its results and its invocation. */
public record SarifRun(Path root) {
  /**
   * {@code obstacles} say why checks did not run, so that an empty list is not taken for a clean
   * build.
   */
  public JsonObject of(List<Hint> hints, List<String> obstacles) {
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
    return SarifLog.run(
        sorted.stream().map(Hint::rule).distinct().map(SarifRun::rule).toList(),
        results,
        obstacles);
  }

  private JsonObject result(Hint hint, int occurrence) {
    JsonObject result =
        Sarif.result(
            hint.rule().name(),
            level(hint.severity()),
            hint.message(),
            location(hint.span()),
            List.of(uri(hint.span().file()), hint.identity(), String.valueOf(occurrence)));
    result.add(
        "relatedLocations",
        array(
            hint.places().stream()
                .skip(1)
                .map(place -> location(place.span()))
                .distinct()
                .toList()));
    result.add("fixes", array(hint.fixes().stream().map(this::fix).distinct().toList()));
    return result;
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
          .reencoded()
          .ifPresent(
              bytes -> {
                region.addProperty("byteOffset", bytes.offset());
                region.addProperty("byteLength", bytes.length());
              });
      replacements.add(
          object("deletedRegion", region, "insertedContent", object("text", change.text())));
    }
    return object(
        "description", Sarif.message(remedy.title()),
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

  private String uri(Path file) {
    return Sarif.uri(root, file);
  }

  private static JsonObject rule(Hint.Rule rule) {
    return Sarif.rule(rule.name(), rule.summary(), level(rule.defaultSeverity()), SarifRun.class);
  }

  private static String level(SeverityLevel severity) {
    return switch (severity) {
      case ERROR -> "error";
      case WARNING -> "warning";
      case SUGGESTION -> "note";
    };
  }
}
