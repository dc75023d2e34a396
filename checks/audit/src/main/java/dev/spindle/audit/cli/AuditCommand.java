package dev.spindle.audit.cli;

import dev.spindle.audit.Audit;
import dev.spindle.audit.application.Progress;
import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.path.Gap;
import dev.spindle.audit.report.Ignore;
import dev.spindle.servicefiles.Printable;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Reads the application, and reports what could not be read. The commands differ in the rest. */
abstract class AuditCommand implements Callable<Integer> {
  /** What a command prints, and its status if all was read. */
  record Outcome(String output, int status, List<String> warnings, List<String> notes) {}

  @Mixin AuditOptions options = new AuditOptions();

  @Spec @Nullable CommandSpec spec;

  abstract Outcome run(Audit audit);

  /** What stands in the output's place when there is none. */
  String failure(String reason) {
    return "";
  }

  @Override
  public Integer call() {
    CommandSpec command = Objects.requireNonNull(spec);
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    Progress progress = new Progress();
    ProgressLine line = new ProgressLine(progress, err);
    Outcome outcome;
    List<String> errors;
    try (line) {
      line.startOnTerminal();
      try (Audit audit = new Audit(options.settings(command), progress)) {
        outcome = run(audit);
        errors = audit.coverage().gaps().stream().map(Gap::text).toList();
      }
    } catch (BadInputException | OutOfMemoryError e) {
      String reason =
          e instanceof OutOfMemoryError
              ? "the input needs more than the %d MB of heap that the audit has. Raise that with java -Xmx"
                  .formatted(Runtime.getRuntime().maxMemory() >> 20)
              : String.valueOf(e.getMessage());
      out.print(failure(reason));
      err.println("error: " + Printable.escape(reason));
      return Main.UNREADABLE;
    }
    out.print(outcome.output());
    out.flush();
    outcome.warnings().forEach(warning -> err.println("warning: " + Printable.escape(warning)));
    errors.forEach(gap -> err.println("error: " + Printable.escape(gap)));
    if (!errors.isEmpty()) {
      err.println(
          "To accept what cannot be read in one jar, pass --ignore " + Ignore.UNREADABLE + ":JAR");
    }
    outcome.notes().forEach(err::println);
    return errors.isEmpty() ? outcome.status() : Main.UNREADABLE;
  }
}
