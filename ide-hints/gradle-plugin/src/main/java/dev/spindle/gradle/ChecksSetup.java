package dev.spindle.gradle;

import dev.spindle.gradle.tasks.Compilation;
import dev.spindle.gradle.tasks.CompilationTask;
import dev.spindle.gradle.tasks.ExamineTask;
import dev.spindle.gradle.tasks.FixTask;
import dev.spindle.gradle.tasks.GuardTask;
import dev.spindle.gradle.tasks.Workers;
import dev.spindle.hints.build.Worker;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.Usage;
import org.gradle.api.attributes.java.TargetJvmEnvironment;
import org.gradle.api.provider.Provider;
import org.gradle.api.provider.ProviderFactory;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.jvm.toolchain.JavaInstallationMetadata;

/** Registers the tasks that check and fix a source set. */
record ChecksSetup(Project project, SpindleExtension settings, SourceSet set) {
  static final String EXAMINE = "spindleExamine";

  void apply() {
    Configuration worker = createWorkerConfiguration();
    TaskProvider<ExamineTask> examine = register(EXAMINE, ExamineTask.class, worker);
    examine.configure(
        task -> {
          followCompilation(task);
          task.getResults().set(SpindlePlugin.folderOf(project, "checks/" + set.getName()));
          task.getOutputs().upToDateWhen(new ExamineTask.IsStamped());
        });
    TaskProvider<FixTask> fix = register(SpindlePlugin.FIX, FixTask.class, worker);
    fix.configure(
        task -> {
          ProviderFactory providers = project.getProviders();
          task.getDryRun()
              .convention(
                  providers
                      .gradleProperty("spindle.dryRun")
                      .map(value -> !value.equals("false"))
                      .orElse(false));
          task.getChosen().convention(providers.gradleProperty("spindle.choose").orElse(""));
        });
    project.getTasks().named(SpindlePlugin.FIX, task -> task.dependsOn(fix));
    // Later source sets need this one's classes, which may only compile once it is mended.
    project.getTasks().named(set.getCompileJavaTaskName(), task -> task.mustRunAfter(fix));
    project.getTasks().named(set.getProcessResourcesTaskName(), task -> task.mustRunAfter(fix));
    registerGuard(worker, examine.getName(), fix.getName());
  }

  private void registerGuard(Configuration worker, String examine, String fix) {
    TaskProvider<GuardTask> guard = register("spindleGuard", GuardTask.class, worker);
    guard.configure(
        task -> {
          followCompilation(task);
          task.getPassed()
              .set(
                  SpindlePlugin.folderOf(project, "guard")
                      .map(folder -> folder.file(set.getName())));
          task.onlyIf("the generator has passed over a declaration", new GuardTask.IsFlawed());
        });
    project.getTasks().named(set.getClassesTaskName(), task -> task.dependsOn(guard));
    project
        .getGradle()
        .getTaskGraph()
        .whenReady(
            graph -> {
              // Those show the same findings, and the guard would stop the build before them.
              if (graph.hasTask(project.absoluteProjectPath(fix))
                  || (graph.hasTask(project.absoluteProjectPath(examine))
                      && project.getTasks().getByName(SpindlePlugin.CHECK).getEnabled())) {
                guard.configure(task -> task.setEnabled(false));
              }
            });
  }

  private void followCompilation(CompilationTask task) {
    task.dependsOn(compile(), set.getResources());
    // The checks read the classes' folder, which some builds copy the resources into.
    task.mustRunAfter(set.getProcessResourcesTaskName());
  }

  private JavaCompile compile() {
    return (JavaCompile) project.getTasks().getByName(set.getCompileJavaTaskName());
  }

  private Optional<JavaInstallationMetadata> jdkForChecks() {
    return Optional.of(GeneratorSetup.jdkOf(compile()).get())
        .filter(jdk -> jdk.getLanguageVersion().canCompileOrRun(Worker.OLDEST_JDK));
  }

  private Configuration createWorkerConfiguration() {
    Configuration worker =
        project.getConfigurations().create(set.getTaskName("spindleWorker", null));
    worker.setDescription("What Spindle's checks run with.");
    worker.setCanBeConsumed(false);
    worker.attributes(
        attributes -> {
          attributes.attribute(
              Usage.USAGE_ATTRIBUTE, project.getObjects().named(Usage.class, Usage.JAVA_RUNTIME));
          attributes.attribute(
              TargetJvmEnvironment.TARGET_JVM_ENVIRONMENT_ATTRIBUTE,
              project
                  .getObjects()
                  .named(TargetJvmEnvironment.class, TargetJvmEnvironment.STANDARD_JVM));
        });
    worker.withDependencies(
        dependencies -> {
          int jdk =
              jdkForChecks()
                  .map(found -> found.getLanguageVersion().asInt())
                  .orElse(Runtime.version().feature());
          dependencies.add(
              project
                  .getDependencies()
                  .create(
                      "com.google.errorprone:error_prone_check_api:" + Worker.errorProneFor(jdk)));
          dependencies.add(
              Release.dependency(project, "spindle-ide-hints")
                  .exclude(Map.of("group", "org.eclipse.lsp4j")));
        });
    return worker;
  }

  private <T extends CompilationTask> TaskProvider<T> register(
      String verb, Class<T> type, Configuration worker) {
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
            set.getTaskName(verb, "Sources"),
            type,
            task -> {
              describe(task.getCompilation(), compile());
              task.getWorkerClassPath().from(worker);
              task.getJavaHome()
                  .set(
                      project.provider(
                          () ->
                              jdkForChecks()
                                  .map(jdk -> jdk.getInstallationPath().getAsFile().toString())
                                  .orElseGet(() -> System.getProperty("java.home"))));
              task.getJvmArguments().set(settings.getJvmArguments());
              task.getRoot().set(project.getRootDir().toString());
              task.getProjectFolder().set(project.getLayout().getProjectDirectory());
              task.getBuildFolder().set(project.getLayout().getBuildDirectory());
              task.getWorkers().set(workers);
              task.usesService(workers);
            });
  }

  /** Each value is read late, and none makes the task depend on the compilation. */
  private void describe(Compilation compilation, JavaCompile compile) {
    CompileOptions options = compile.getOptions();
    compilation.getSources().from((Callable<?>) compile::getSource);
    compilation.getClassPath().from((Callable<?>) compile::getClasspath);
    compilation.getProcessorPath().from((Callable<?>) options::getAnnotationProcessorPath);
    compilation.getSourcePath().from((Callable<?>) options::getSourcepath);
    compilation.getSourceRoots().from(set.getJava().getSourceDirectories());
    compilation.getResourceRoots().from(set.getResources().getSourceDirectories());
    compilation.getClassOutput().set(compile.getDestinationDirectory().getLocationOnly());
    compilation
        .getSourceOutput()
        .set(options.getGeneratedSourceOutputDirectory().getLocationOnly());
    compilation.getProjectFolder().set(project.getProjectDir());
    compilation.getEncoding().set(project.provider(options::getEncoding));
    compilation.getRelease().set(options.getRelease());
    compilation.getSourceCompatibility().set(project.provider(compile::getSourceCompatibility));
    compilation.getInferModulePath().set(compile.getModularity().getInferModulePath());
    compilation.getArguments().set(project.provider(options::getAllCompilerArgs));
    compilation.getLevels().set(settings.getChecks());
    compilation.getReadBy().set(settings.getReadBy());
    compilation.getExcludedPaths().set(settings.getExcludedPaths());
  }
}
