package dev.spindle.gradle;

import dev.spindle.gradle.tasks.Compilation;
import dev.spindle.gradle.tasks.CompilationTask;
import dev.spindle.gradle.tasks.Workers;
import dev.spindle.hints.build.Jdk;
import dev.spindle.model.ServiceFileFormat;
import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.component.ComponentIdentifier;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.jvm.toolchain.JavaInstallationMetadata;

/** Registers a task that hands a source set to the worker, and describes the compilation to it. */
final class WorkerTasks {
  private final GeneratorSetup generator;
  private final ProjectSources sources;
  private final Project project;
  private final SourceSet set;
  private final SpindleExtension settings;
  private final ArtifactCollection worker;

  WorkerTasks(GeneratorSetup generator, SpindleExtension settings) {
    this.generator = generator;
    this.sources = generator.sources();
    this.project = sources.project();
    this.set = sources.set();
    this.settings = settings;
    this.worker = generator.tools().worker(() -> jdkOf(sources).release());
  }

  static String nameOf(String verb, SourceSet set) {
    return set.getTaskName(verb, "Sources");
  }

  private static Jdk jdkOf(ProjectSources sources) {
    JavaInstallationMetadata jdk = sources.jdk();
    return new Jdk(jdk.getInstallationPath().getAsFile().toPath(), jdk.getLanguageVersion().asInt())
        .forChecks();
  }

  <T extends CompilationTask> TaskProvider<T> register(
      String verb, Class<T> type, Action<T> configuration) {
    // A project that has the plugin from another class loader could not use this one's service.
    Provider<Workers> workers =
        project
            .getGradle()
            .getSharedServices()
            .registerIfAbsent(
                "spindleWorkers" + System.identityHashCode(Workers.class),
                Workers.class,
                unused -> {});
    return project
        .getTasks()
        .register(
            nameOf(verb, set),
            type,
            task -> {
              describePlaces(task.getCompilation());
              describeOptions(task.getCompilation());
              task.getWorker().set(worker);
              task.getJavaHome().set(project.provider(() -> jdkOf(sources).home().toString()));
              task.getJvmArguments().set(settings.getJvmArguments());
              task.getRoot().set(project.getRootDir().toString());
              task.getBuildFolder().set(project.getLayout().getBuildDirectory());
              task.getWorkers().set(workers);
              task.usesService(workers);
              configuration.execute(task);
            });
  }

  /** For a task that reads what the source set's compilers have written. */
  void followCompilers(CompilationTask task) {
    task.dependsOn(
        set.getCompileJavaTaskName(), set.getOutput().getClassesDirs(), set.getResources());
    // The checks read the classes' folder, which some builds copy the resources into.
    task.mustRunAfter(set.getProcessResourcesTaskName());
  }

  /** An entry may name a class that the compiler does not see. The task does not wait for it. */
  void addRuntimePath(CompilationTask task) {
    task.getCompilation()
        .getRuntimePath()
        .from((Callable<Object>) () -> mayHaveEntries() ? runtimeOnly() : List.of());
  }

  private boolean mayHaveEntries() {
    return SourceSet.isMain(set)
        || sources.handWrittenResourceRoots().stream()
            .anyMatch(root -> new File(root, ServiceFileFormat.FOLDER).isDirectory());
  }

  private FileCollection runtimeOnly() {
    Set<ComponentIdentifier> compiledAgainst =
        sources
            .configuration(set.getCompileClasspathConfigurationName())
            .getIncoming()
            .getResolutionResult()
            .getAllComponents()
            .stream()
            .map(ResolvedComponentResult::getId)
            .collect(Collectors.toSet());
    return sources
        .configuration(set.getRuntimeClasspathConfigurationName())
        .getIncoming()
        .artifactView(
            view -> {
              view.setLenient(true);
              view.componentFilter(id -> !compiledAgainst.contains(id));
            })
        .getFiles();
  }

  /** Each value is read late, and none makes the task depend on the compilation. */
  private void describePlaces(Compilation compilation) {
    compilation.getSources().from(later(() -> sources.compile().getSource()));
    compilation.getClassPath().from(later(() -> sources.compile().getClasspath()));
    compilation.getProcessorPath().from(later(() -> options().getAnnotationProcessorPath()));
    compilation.getSourcePath().from(later(() -> options().getSourcepath()));
    compilation.getSourceRoots().from(set.getJava().getSourceDirectories());
    compilation.getResourceRoots().from(set.getResources().getSourceDirectories());
    compilation.getOtherRoots().from(later(sources::otherRoots));
    compilation.getClassFolders().from(later(() -> set.getOutput().getClassesDirs()));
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

  private void describeOptions(Compilation compilation) {
    compilation.getEncoding().set(project.provider(() -> options().getEncoding()));
    compilation.getRelease().set(ofCompile(compile -> compile.getOptions().getRelease()));
    compilation
        .getSourceCompatibility()
        .set(project.provider(() -> sources.compile().getSourceCompatibility()));
    compilation
        .getInferModulePath()
        .set(ofCompile(compile -> compile.getModularity().getInferModulePath()));
    compilation.getArguments().set(project.provider(() -> CompilerArguments.of(options())));
    compilation.getJars().set(generator.tools().ifNeeded());
    compilation.getLeftToKapt().set(project.provider(generator::isLeftToKapt));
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
