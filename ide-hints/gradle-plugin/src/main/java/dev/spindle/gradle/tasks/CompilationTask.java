package dev.spindle.gradle.tasks;

import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.work.DisableCachingByDefault;

/** Hands one source set to the worker. */
@DisableCachingByDefault(because = "Findings and records hold absolute paths")
public abstract class CompilationTask extends DefaultTask {
  @Nested
  public abstract Compilation getCompilation();

  @Classpath
  public abstract ConfigurableFileCollection getWorkerClassPath();

  @Input
  public abstract Property<String> getJavaHome();

  @Input
  public abstract ListProperty<String> getJvmArguments();

  /** What the paths in a report are relative to. */
  @Input
  public abstract Property<String> getRoot();

  /** It can lie outside the root. */
  @Internal
  public abstract DirectoryProperty getProjectFolder();

  @Internal
  public abstract DirectoryProperty getBuildFolder();

  @Internal
  public abstract Property<Workers> getWorkers();

  List<String> chosen() {
    return List.of();
  }

  Outcome run(Job.Kind kind, BuildRecord record) throws IOException, InterruptedException {
    Job job =
        new Job(
            kind,
            record,
            Adapters.textsOf(getCompilation().files()),
            getRoot().get(),
            List.of(getRoot().get(), Adapters.pathOf(getProjectFolder()).toString()),
            Adapters.pathOf(getBuildFolder()).toString(),
            getTemporaryDir().toString(),
            List.copyOf(getCompilation().choices().levels().keySet()),
            chosen());
    return getWorkers()
        .get()
        .on(
            Path.of(getJavaHome().get()),
            Adapters.pathsOf(getWorkerClassPath()),
            getJvmArguments().get())
        .run(job);
  }
}
