package dev.spindle.audit.cli;

import dev.spindle.audit.Audit;
import dev.spindle.audit.output.ServicesFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "services",
    description = "Lists each service, with its providers in ServiceLoader's order.")
final class ServicesCommand extends AuditCommand {
  @Option(
      names = "--format",
      paramLabel = "text|json|proguard|jlink",
      description =
          "proguard gives keep rules, and jlink the value of --add-modules. Default: text.")
  ServicesFormat format = ServicesFormat.TEXT;

  @Override
  Outcome run(Audit audit) {
    ServicesFormat.Written written = format.write(audit.launch(), audit.coverage());
    return new Outcome(written.text(), 0, written.warnings(), written.notes());
  }
}
