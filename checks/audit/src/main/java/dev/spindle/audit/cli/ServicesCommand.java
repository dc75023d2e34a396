package dev.spindle.audit.cli;

import dev.spindle.audit.Audit;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.output.KeepRules;
import dev.spindle.audit.output.LinkedModules;
import dev.spindle.audit.output.ServiceList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "services",
    description = "Lists each service, with its providers in ServiceLoader's order.")
final class ServicesCommand extends AuditCommand {
  enum Format {
    TEXT,
    JSON,
    PROGUARD,
    JLINK
  }

  @Option(
      names = "--format",
      paramLabel = "text|json|proguard|jlink",
      description =
          "proguard gives keep rules, and jlink the value of --add-modules. Default: text.")
  Format format = Format.TEXT;

  @Override
  Outcome run(Audit audit) {
    Launch launch = audit.launch();
    return switch (format) {
      case TEXT -> new Outcome(new ServiceList(launch).text(), 0, List.of());
      case JSON -> new Outcome(new ServiceList(launch).json(), 0, List.of());
      case PROGUARD -> new Outcome(KeepRules.of(launch), 0, List.of());
      case JLINK -> {
        LinkedModules modules = LinkedModules.of(launch);
        yield new Outcome(
            modules.text(),
            0,
            modules.automatic().stream()
                .map(
                    name ->
                        name
                            + " is an automatic module, which jlink refuses. Give its jar a module descriptor")
                .toList());
      }
    };
  }
}
