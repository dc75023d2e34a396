package dev.spindle.audit.output;

import dev.spindle.audit.application.Coverage;
import dev.spindle.audit.path.Gap;
import dev.spindle.audit.report.Finding;
import dev.spindle.audit.report.Report;
import dev.spindle.servicefiles.Printable;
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
    report.coverage().unread().forEach(gap -> lines.add(noteOf(gap)));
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
    boolean whole = report.coverage().gaps().isEmpty();
    int hidden = found - report.findings().size();
    return "%s in %s%s%s"
        .formatted(
            found == 0 && whole
                ? "No findings"
                : count(report.errors(), "error") + " and " + count(report.warnings(), "warning"),
            extentOf(report.coverage()),
            hidden == 0 ? "" : "; " + hidden + " are not shown",
            whole ? "." : ", but the audit is incomplete: some input could not be read.");
  }

  public static String noteOf(Gap unread) {
    return "note: " + Printable.escape(unread.text());
  }

  /** How much was read, as "2 jars or folders, with 1 service and 3 providers". */
  public static String extentOf(Coverage read) {
    return "%s, with %s and %s"
        .formatted(
            read.jars() == 1 ? "1 jar or folder" : read.jars() + " jars or folders",
            count(read.services(), "service"),
            count(read.providers(), "provider"));
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
