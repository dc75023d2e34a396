package dev.spindle.gradle.tasks;

import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gradle.api.DefaultTask;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.work.DisableCachingByDefault;

/** Hands one source set to the worker. */
@DisableCachingByDefault(because = "Findings and records hold absolute paths")
public abstract class CompilationTask extends DefaultTask {
  @SuppressWarnings("this-escape") // Gradle has set the project before any constructor runs.
  private final SourceSetCompilation compilation =
      getProject().getObjects().newInstance(SourceSetCompilation.class);

  @Internal
  public SourceSetCompilation getCompilation() {
    return compilation;
  }

  /** No input, so that a project without services never resolves it. It follows the plugin's. */
  @Internal
  public abstract Property<ArtifactCollection> getWorker();

  @Input
  public abstract Property<String> getJavaHome();

  @Input
  public abstract ListProperty<String> getJvmArguments();

  /** What the paths in a report are relative to. */
  @Input
  public abstract Property<String> getRoot();

  @Internal
  public abstract DirectoryProperty getBuildFolder();

  @Internal
  public abstract Property<Workers> getWorkers();

  Outcome run(Job.Kind kind, BuildRecord record, List<String> chosen)
      throws IOException, InterruptedException {
    Job job =
        new Job(
            kind,
            record,
            Adapters.textsOf(getCompilation().files()),
            getRoot().get(),
            // A project's folder can lie outside the root.
            List.of(
                getRoot().get(), Adapters.pathOf(getCompilation().getProjectFolder()).toString()),
            Adapters.pathOf(getBuildFolder()).toString(),
            getTemporaryDir().toString(),
            List.copyOf(getCompilation().choices().levels().keySet()),
            chosen);
    return getWorkers()
        .get()
        .on(
            Path.of(getJavaHome().get()),
            Adapters.pathsOf(Adapters.filesOf(getWorker().get())),
            getJvmArguments().get())
        .run(job);
  }
}
