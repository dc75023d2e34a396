package dev.spindle.audit.output;

import static dev.spindle.sarif.Json.object;

import com.google.gson.JsonObject;
import dev.spindle.audit.application.Coverage;
import dev.spindle.audit.archive.Place;
import dev.spindle.audit.path.Gap;
import dev.spindle.audit.report.Finding;
import dev.spindle.audit.report.Report;
import dev.spindle.sarif.Json;
import dev.spindle.sarif.Sarif;
import dev.spindle.sarif.SarifLog;
import dev.spindle.servicefiles.Printable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Findings as SARIF, with paths relative to a root. */
public record SarifReport(Path root) {
  private static final String TOOL = "Spindle audit";

  public String of(Report report) {
    List<JsonObject> rules =
        report.findings().stream()
            .map(Finding::rule)
            .distinct()
            .map(
                rule ->
                    Sarif.rule(
                        rule.name(), rule.summary(), rule.level().label(), SarifReport.class))
            .toList();
    Coverage read = report.coverage();
    return log(
        rules,
        report.findings().stream().map(this::result).toList(),
        read.gaps().stream().map(Gap::text).toList(),
        Stream.concat(
                read.unread().stream().map(Gap::text),
                Stream.of("Read " + TextReport.extentOf(read)))
            .toList());
  }

  /** The report of an audit that could not run, so that a file of its output is never clean. */
  public static String ofFailure(String reason) {
    return log(List.of(), List.of(), List.of(reason), List.of());
  }

  private static String log(
      List<JsonObject> rules, List<JsonObject> results, List<String> gaps, List<String> notes) {
    return SarifLog.merge(
        TOOL,
        List.of(
            SarifLog.run(
                rules,
                results,
                gaps.stream().map(Printable::escape).toList(),
                notes.stream().map(Printable::escape).toList())));
  }

  private JsonObject result(Finding finding) {
    Place place = finding.place();
    JsonObject physical =
        object(
            "artifactLocation",
            object("uri", Sarif.uri(root, place.file().toAbsolutePath().normalize())));
    JsonObject location = object("physicalLocation", physical);
    // A line of an entry is no line of the archive, which is all that a viewer can open.
    if (!place.entry().isEmpty()) {
      location.add(
          "logicalLocations",
          Json.array(
              List.of(
                  object(
                      "fullyQualifiedName",
                      Printable.escape(
                          place.entry() + (place.line() > 0 ? ":" + place.line() : "")),
                      "kind",
                      "resource"))));
    } else if (place.line() > 0) {
      location.add(
          "physicalLocation",
          object(
              "artifactLocation",
              physical.get("artifactLocation"),
              "region",
              object("startLine", place.line())));
    }
    return Sarif.result(
        finding.rule().name(),
        finding.level().label(),
        Printable.escape(finding.message() + ". " + finding.cure()),
        location,
        // Not the jar, whose name changes with each version.
        List.of(finding.service(), finding.provider()));
  }
}
