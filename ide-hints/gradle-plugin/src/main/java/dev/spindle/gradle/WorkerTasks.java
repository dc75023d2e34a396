package dev.spindle.gradle;

import dev.spindle.gradle.tasks.CompilationTask;
import dev.spindle.gradle.tasks.OldCompiler;
import dev.spindle.gradle.tasks.OutOfSight;
import dev.spindle.gradle.tasks.SourceSetCompilation;
import dev.spindle.gradle.tasks.Workers;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;

/** Registers a task that hands a source set to the worker, and describes the compilation to it. */
final class WorkerTasks {
  private final Tools tools;
  private final ProjectSources sources;
  private final Project project;
  private final SourceSet set;
  private final SpindleExtension settings;
  private final ArtifactCollection worker;
  private final Provider<Workers> workers;

  WorkerTasks(ProjectSources sources, Tools tools, SpindleExtension settings) {
    this.sources = sources;
    this.tools = tools;
    this.project = sources.project();
    this.set = sources.set();
    this.settings = settings;
    this.worker = tools.worker(() -> sources.jdk().forChecks().release());
    // A project that has the plugin from another class loader could not use this one's service.
    this.workers =
        project
            .getGradle()
            .getSharedServices()
            .registerIfAbsent(
                "spindleWorkers" + System.identityHashCode(Workers.class),
                Workers.class,
                unused -> {});
  }

  static String nameOf(String verb, SourceSet set) {
    return set.getTaskName(verb, "Sources");
  }

  OldCompiler oldCompiler() {
    return new OldCompiler(project.getObjects(), workers, worker, settings.getJvmArguments());
  }

  Provider<Workers> workers() {
    return workers;
  }

  <T extends CompilationTask> TaskProvider<T> register(
      String verb, Class<T> type, Action<T> configuration) {
    return project
        .getTasks()
        .register(
            nameOf(verb, set),
            type,
            task -> {
              describePlaces(task.getCompilation());
              describeOptions(task.getCompilation());
              task.getWorker().set(worker);
              task.getJavaHome()
                  .set(project.provider(() -> sources.jdk().forChecks().home().toString()));
              task.getJvmArguments().set(settings.getJvmArguments());
              task.getRoot().set(project.getRootDir().toString());
              task.getBuildFolder().set(project.getLayout().getBuildDirectory());
              task.getWorkers().set(workers);
              task.usesService(workers);
              configuration.execute(task);
            });
  }

  /** For a task that reads what the source set's compilers have written into these folders. */
  void followCompilers(CompilationTask task, Callable<Object> classes) {
    task.dependsOn(
        set.getCompileJavaTaskName(),
        project.files(classes),
        set.getOutput().getDirs(),
        set.getResources());
    // The checks read the classes' folder, which some builds copy the resources into.
    task.mustRunAfter(set.getProcessResourcesTaskName());
  }

  /** Returns it, for a task that is to wait for it. */
  FileCollection addRuntimePath(CompilationTask task) {
    OutOfSight places = task.getCompilation().getOutOfSight();
    new OutOfSightSetup(sources).addRuntimePath(places);
    return places.getRuntimePath();
  }

  /** Gradle records checksums only of what is resolved, and the tools are only when needed. */
  void resolveForVerification() {
    if (!project.getGradle().getStartParameter().getWriteDependencyVerifications().isEmpty()) {
      Stream.of(worker, Tools.leniently(tools.annotations()), Tools.leniently(tools.generator()))
          .forEach(ArtifactCollection::getArtifacts);
    }
  }

  /** Each value is read late, and none makes the task depend on the compilation. */
  private void describePlaces(SourceSetCompilation compilation) {
    compilation.getSources().from(later(() -> sources.compile().getSource()));
    compilation.getClassPath().from(later(() -> sources.compile().getClasspath()));
    compilation.getProcessorPath().from(later(() -> options().getAnnotationProcessorPath()));
    compilation.getSourcePath().from(later(() -> options().getSourcepath()));
    compilation.getBootClassPath().from(later(() -> options().getBootstrapClasspath()));
    compilation.getExtensionDirs().set(project.provider(() -> options().getExtensionDirs()));
    compilation.getSourceRoots().from(set.getJava().getSourceDirectories());
    compilation.getResourceRoots().from(set.getResources().getSourceDirectories());
    new OutOfSightSetup(sources).describe(compilation.getOutOfSight());
    compilation
        .getClassOutput()
        .set(ofCompile(compile -> compile.getDestinationDirectory().getLocationOnly()));
    compilation
        .getSourceOutput()
        .set(
            ofCompile(
                compile ->
                    compile.getOptions().getGeneratedSourceOutputDirectory().getLocationOnly()));
    compilation.getProjectFolder().set(project.getProjectDir());
  }

  private void describeOptions(SourceSetCompilation compilation) {
    compilation.getEncoding().set(project.provider(() -> options().getEncoding()));
    compilation.getRelease().set(ofCompile(compile -> compile.getOptions().getRelease()));
    compilation
        .getSourceCompatibility()
        .set(project.provider(() -> sources.compile().getSourceCompatibility()));
    compilation
        .getInferModulePath()
        .set(ofCompile(compile -> compile.getModularity().getInferModulePath()));
    compilation.getArguments().set(project.provider(() -> CompilerArguments.of(options())));
    compilation.getJars().set(tools.ifNeeded());
    compilation.getHasKapt().set(project.provider(sources::hasKapt));
    compilation.getJdkRelease().set(project.provider(() -> sources.jdk().release()));
    compilation.getJdkHome().set(project.provider(() -> sources.jdk().home().toString()));
    compilation.getLevels().putAll(settings.getChecks());
    compilation.getReadBy().set(settings.getReadBy());
    compilation.getExcludedPaths().set(settings.getExcludedPaths());
  }

  private CompileOptions options() {
    return sources.compile().getOptions();
  }

  private <V> Provider<V> ofCompile(Function<JavaCompile, Provider<V>> property) {
    return project.provider(sources::compile).flatMap(property::apply);
  }

  private static Callable<?> later(Callable<?> files) {
    return files;
  }
}
