package dev.spindle.audit.cli;

import dev.spindle.audit.Audit;
import dev.spindle.audit.output.SarifReport;
import dev.spindle.audit.output.TextReport;
import dev.spindle.audit.report.Report;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description =
        "Reports the faults. Exits with 0 if there is no error, 1 if there is, and 2 for bad usage or unreadable input.")
final class CheckCommand extends AuditCommand {
  enum Format {
    TEXT,
    SARIF
  }

  @Option(names = "--format", paramLabel = "text|sarif", description = "Default: text.")
  Format format = Format.TEXT;

  @Override
  Outcome run(Audit audit) {
    Report report = audit.check();
    return new Outcome(
        format == Format.SARIF
            ? new SarifReport(Path.of("").toAbsolutePath()).of(report)
            : TextReport.of(report),
        report.errors() > 0 ? Main.FAULTY : 0,
        List.of(),
        List.of());
  }

  @Override
  String failure(String reason) {
    return format == Format.SARIF ? SarifReport.ofFailure(reason) : "";
  }
}
