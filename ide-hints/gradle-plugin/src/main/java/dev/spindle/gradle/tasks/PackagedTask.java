package dev.spindle.gradle.tasks;

import dev.spindle.audit.application.Packager;
import dev.spindle.audit.application.SourceTree;
import dev.spindle.audit.build.Artefact;
import dev.spindle.audit.build.AuditChoices;
import dev.spindle.audit.build.BuildAudit;
import dev.spindle.audit.build.OwnOutput;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.work.DisableCachingByDefault;

/** Looks at the jars and wars of a project. */
@DisableCachingByDefault(because = "Findings hold absolute paths")
public abstract class PackagedTask extends DefaultTask {
  @InputFiles
  @PathSensitive(PathSensitivity.ABSOLUTE)
  public abstract ConfigurableFileCollection getArchives();

  /** The output of the task jar, which counts even if it has no class. */
  @Internal
  public abstract RegularFileProperty getMainArchive();

  /** For an archive whose packager tells, the dependencies that went into it. */
  @Internal
  public abstract MapProperty<File, FileCollection> getSelections();

  /** The main source set's classes and resources. */
  @Classpath
  public abstract ConfigurableFileCollection getOwnOutput();

  @Internal
  public abstract Property<ArtifactCollection> getRuntimeDependencies();

  @Classpath
  public Provider<FileCollection> getRuntimeClassPath() {
    return getRuntimeDependencies().map(ArtifactCollection::getArtifactFiles);
  }

  /** Those that are not on the run-time class path are provided. */
  @Classpath
  public abstract ConfigurableFileCollection getCompileClassPath();

  /** On the run-time class path, and yet left out of a war. */
  @Classpath
  public abstract ConfigurableFileCollection getProvided();

  /** Those in the source tree, which may never reach an archive. */
  @Input
  public Map<String, String> getServiceFiles() throws IOException {
    return ServiceFileTexts.under(
        Adapters.pathsOf(getResourceRoots().plus(getTestResourceRoots())));
  }

  @Internal
  public abstract ConfigurableFileCollection getResourceRoots();

  @Internal
  public abstract ConfigurableFileCollection getTestResourceRoots();

  @Input
  public abstract Property<String> getRole();

  @Input
  public abstract Property<Boolean> getModulePath();

  @Input
  public abstract Property<Integer> getRelease();

  @Input
  public abstract ListProperty<String> getIgnores();

  @Input
  public abstract ListProperty<String> getReadBy();

  @Internal
  public abstract DirectoryProperty getFolder();

  abstract void run(BuildAudit audit, List<Artefact> artefacts) throws IOException;

  void open() throws IOException {
    AuditChoices choices = choices();
    OwnOutput own = OwnOutput.in(Adapters.pathsOf(getOwnOutput()));
    SourceTree sources =
        new SourceTree(
            Adapters.pathsOf(getResourceRoots()), Adapters.pathsOf(getTestResourceRoots()));
    run(
        new BuildAudit(choices, own, sources, Adapters.pathOf(getFolder()), Adapters.logOf(this)),
        artefacts(own));
  }

  private AuditChoices choices() {
    try {
      return AuditChoices.parse(
          getRole().get(),
          getModulePath().get(),
          getRelease().get(),
          getIgnores().get(),
          getReadBy().get());
    } catch (IllegalArgumentException e) {
      throw new GradleException(Adapters.causeOf(e), e);
    }
  }

  private List<Artefact> artefacts(OwnOutput own) throws IOException {
    FileCollection runtime = Adapters.filesOf(getRuntimeDependencies().get());
    Set<File> runs = runtime.minus(getProvided()).getFiles();
    List<Artefact.Dependency> dependencies =
        runtime.plus(getCompileClassPath()).getFiles().stream()
            .map(file -> new Artefact.Dependency(file.toPath(), !runs.contains(file)))
            .toList();
    List<Artefact> artefacts = new ArrayList<>();
    for (File archive : getArchives().filter(File::isFile)) {
      boolean isMain = archive.equals(getMainArchive().get().getAsFile());
      Packager packager =
          getSelections().get().containsKey(archive)
              ? Packager.of(Packager.Tool.SHADOW)
              : isMain
                  ? Packager.of(Packager.Tool.GRADLE_JAR)
                  : Packager.of(Packager.Tool.GRADLE_JAR, Packager.Tool.PROGUARD);
      Artefact.of(
              archive.toPath(),
              isMain || archive.getName().endsWith(".ear"),
              own,
              dependencies,
              Optional.ofNullable(getSelections().get().get(archive))
                  .map(selected -> Set.copyOf(Adapters.pathsOf(selected))),
              packager)
          .ifPresent(artefacts::add);
    }
    return Artefact.inOrder(artefacts);
  }
}
