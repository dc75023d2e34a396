package dev.spindle.gradle.tasks;

import dev.spindle.audit.build.Artefact;
import dev.spindle.audit.build.AuditChoices;
import dev.spindle.audit.build.BuildAudit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Lists the services of the archive that the most packaging went into, with their providers. */
@UntrackedTask(because = "It prints")
public abstract class ServicesTask extends PackagedTask {
  @Input
  @Option(
      option = "format",
      description = "text, json, proguard (keep rules) or jlink (the value of --add-modules).")
  public abstract Property<String> getFormat();

  @Internal
  @Option(
      option = "output",
      description = "A file to write to in place of the log, relative to each project.")
  public abstract RegularFileProperty getOutput();

  @TaskAction
  public void list() throws IOException {
    open();
  }

  @Override
  void run(BuildAudit audit, List<Artefact> artefacts) throws IOException {
    Optional<String> text = audit.services(artefacts, AuditChoices.formatNamed(getFormat().get()));
    if (text.isPresent() && getOutput().isPresent()) {
      Path file = Adapters.pathOf(getOutput());
      Files.createDirectories(file.resolveSibling(""));
      Files.writeString(file, text.get());
      getLogger().lifecycle("Wrote {}", file);
    } else {
      text.ifPresent(getLogger()::quiet);
    }
  }
}
