package dev.spindle.gradle;

import dev.spindle.audit.build.Artefact;
import dev.spindle.audit.path.Quarkus;
import dev.spindle.gradle.tasks.AuditTask;
import dev.spindle.gradle.tasks.PackagedTask;
import dev.spindle.gradle.tasks.ServicesTask;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gradle.api.Project;
import org.gradle.api.attributes.LibraryElements;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaApplication;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.jvm.tasks.Jar;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Registers the tasks that look at what a project packages. */
record AuditSetup(Project project, SpindleExtension settings) {
  /** A property of the Shadow plugin's task. */
  private static final String SELECTION = "includedDependencies";

  void apply() {
    settings.getArchives().from((Callable<List<Jar>>) this::packagers);
    project
        .getPluginManager()
        .withPlugin("io.quarkus", applied -> settings.getArchives().from(quarkusApplication()));
    project
        .getPluginManager()
        .withPlugin(
            "application",
            applied -> {
              JavaApplication application =
                  project.getExtensions().getByType(JavaApplication.class);
              settings.getRole().convention("application");
              settings.getModulePath().convention(application.getMainModule().map(name -> true));
            });
    TaskProvider<AuditTask> audit =
        project
            .getTasks()
            .register(
                "spindleAudit",
                AuditTask.class,
                task -> {
                  SpindlePlugin.describe(task, "Audits the packaged jars and wars.");
                  configure(task);
                  task.getSourceRoots().from(main().getAllSource().getSourceDirectories());
                  task.getRoot().set(project.getRootDir().toString());
                  // A fault in the sources is better explained by the checks.
                  task.shouldRunAfter(SpindlePlugin.CHECK);
                });
    project.getTasks().named(LifecycleBasePlugin.CHECK_TASK_NAME, task -> task.dependsOn(audit));
    project
        .getTasks()
        .register(
            "spindleServices",
            ServicesTask.class,
            task -> {
              SpindlePlugin.describe(task, "Lists each packaged service with its providers.");
              configure(task);
              task.getFormat().convention("text");
            });
  }

  private SourceSet main() {
    return SpindlePlugin.sourceSetsOf(project).getByName(SourceSet.MAIN_SOURCE_SET_NAME);
  }

  private List<Jar> packagers() {
    return List.copyOf(project.getTasks().withType(Jar.class)).stream()
        .filter(task -> task.getEnabled() && Artefact.mayRun(task.getArchiveFileName().get()))
        .toList();
  }

  /**
   * The folders beside the launcher change with the classes and dependencies, which are inputs too.
   */
  private FileCollection quarkusApplication() {
    return project
        .files(project.getLayout().getBuildDirectory().file("quarkus-app/" + Quarkus.LAUNCHER))
        .builtBy("quarkusBuild");
  }

  private Map<File, FileCollection> selections() {
    Map<File, FileCollection> selections = new HashMap<>();
    for (Jar task : packagers()) {
      if (task.hasProperty(SELECTION) && task.property(SELECTION) instanceof FileCollection files) {
        selections.put(task.getArchiveFile().get().getAsFile(), files);
      }
    }
    return selections;
  }

  private void configure(PackagedTask task) {
    SourceSet test = SpindlePlugin.sourceSetsOf(project).getByName(SourceSet.TEST_SOURCE_SET_NAME);
    Jar jar = (Jar) project.getTasks().getByName(main().getJarTaskName());
    JavaCompile compile =
        (JavaCompile) project.getTasks().getByName(main().getCompileJavaTaskName());
    task.getArchives().from(settings.getArchives());
    task.getMainArchive()
        .fileProvider(project.provider(() -> jar.getArchiveFile().get().getAsFile()));
    task.getSelections().set(project.provider(this::selections));
    task.getOwnOutput().from(main().getOutput());
    task.getRuntimeClassPath()
        .from(project.getConfigurations().named(main().getRuntimeClasspathConfigurationName()));
    task.getCompileClassPath().from(jarsOnCompileClassPath());
    task.getProvided()
        .from((Callable<?>) () -> project.getConfigurations().findByName("providedRuntime"));
    task.getResourceRoots().from(main().getResources().getSourceDirectories());
    task.getTestResourceRoots().from(test.getResources().getSourceDirectories());
    task.getServiceFiles()
        .from(MergeSetup.serviceFilesIn(task.getResourceRoots().plus(task.getTestResourceRoots())));
    task.getRole().set(settings.getRole().orElse(""));
    task.getModulePath().set(settings.getModulePath().orElse(false));
    task.getRelease()
        .set(
            settings
                .getRelease()
                .orElse(
                    GeneratorSetup.jdkOf(compile).map(jdk -> jdk.getLanguageVersion().asInt())));
    task.getIgnores().set(settings.getAuditIgnores());
    task.getReadBy().set(settings.getReadBy());
    task.getFolder().set(SpindlePlugin.folderOf(project));
  }

  /** For another project, that path has a folder of classes, without the service files. */
  private FileCollection jarsOnCompileClassPath() {
    LibraryElements jar = project.getObjects().named(LibraryElements.class, LibraryElements.JAR);
    return project
        .getConfigurations()
        .getByName(main().getCompileClasspathConfigurationName())
        .getIncoming()
        .artifactView(
            view -> view.getAttributes().attribute(LibraryElements.LIBRARY_ELEMENTS_ATTRIBUTE, jar))
        .getFiles();
  }
}
