package dev.spindle.gradle.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.audit.application.SourceTree;
import dev.spindle.audit.build.Artefact;
import dev.spindle.audit.build.BuildAudit;
import dev.spindle.audit.build.OwnOutput;
import dev.spindle.hints.build.Message;
import dev.spindle.hints.build.ServiceTraces;
import dev.spindle.project.OtherLanguages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Audits the jars and wars of a project. */
@DisableCachingByDefault(because = "Findings hold absolute paths")
public abstract class AuditTask extends PackagedTask {
  /** A change of these that matters changes the classes too. */
  @Internal
  public abstract ConfigurableFileCollection getSourceRoots();

  @Input
  public abstract Property<String> getRoot();

  @OutputFile
  public Provider<RegularFile> getReport() {
    return getFolder().file(BuildAudit.REPORT);
  }

  /** Whether what cannot be read fails the build, and is not just a warning. */
  @Input
  public abstract Property<Boolean> getStrict();

  /** The tasks whose archives this build does not make. */
  @Input
  public abstract ListProperty<String> getPassedOver();

  @TaskAction
  public void audit() throws IOException {
    if (!getPassedOver().get().isEmpty()) {
      getLogger()
          .lifecycle(
              "Spindle has not audited what this build does not package: {}. To have it packaged, run \"gradle spindleAudit\"",
              String.join(", ", getPassedOver().get()));
    }
    try {
      open();
    } catch (GradleException findingsOrBadSetting) {
      throw findingsOrBadSetting;
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(Adapters.pathOf(getReport()));
      if (getStrict().get()) {
        throw e;
      }
      getLogger().warn("warning: {} has audited nothing: {}", getPath(), Adapters.causeOf(e));
    }
  }

  @Override
  void run(BuildAudit audit, List<Artefact> artefacts) throws IOException {
    int errors =
        audit.check(
            artefacts, hasServices(audit.own()), getStrict().get(), Path.of(getRoot().get()));
    if (errors > 0) {
      throw new GradleException(
          "Spindle's audit found %s, shown above. To accept one, name it in spindle.auditIgnores"
              .formatted(Message.countOf(errors)));
    }
  }

  private boolean hasServices(OwnOutput own) throws IOException {
    FileCollection sources =
        getSourceRoots().getAsFileTree().matching(all -> all.include("**/*.java"));
    return !getServiceFiles().isEmpty()
        || !SourceTree.serviceFilesIn(own.folders()).isEmpty()
        || OtherLanguages.areAmong(Adapters.pathsOf(getSourceRoots()))
        || ServiceTraces.in(Adapters.pathsOf(sources), UTF_8).services();
  }
}
