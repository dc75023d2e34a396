package dev.spindle.audit.output;

import dev.spindle.audit.report.Finding;
import dev.spindle.audit.report.Report;
import dev.spindle.model.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Findings for a person. */
public final class TextReport {
  private TextReport() {}

  public static String of(Report report) {
    List<String> lines = new ArrayList<>();
    for (Finding finding : report.findings()) {
      lines.addAll(linesOf(finding));
    }
    lines.add(summary(report));
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  public static List<String> linesOf(Finding finding) {
    return List.of(
        Printable.escape(
            "%s: %s: [%s] %s"
                .formatted(
                    finding.place(),
                    finding.level().label(),
                    finding.rule().name(),
                    finding.message())),
        Printable.escape("  " + finding.cure()));
  }

  public static String summary(Report report) {
    int found = report.errors() + report.warnings();
    int hidden = found - report.findings().size();
    return "%s in %s%s%s"
        .formatted(
            found == 0 && report.gaps().isEmpty()
                ? "No findings"
                : count(report.errors(), "error") + " and " + count(report.warnings(), "warning"),
            report.jars() == 1 ? "1 jar or folder" : report.jars() + " jars or folders",
            hidden == 0 ? "" : ", of which " + hidden + " are not shown",
            report.gaps().isEmpty()
                ? "."
                : ", but the audit is incomplete: some input could not be read.");
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
