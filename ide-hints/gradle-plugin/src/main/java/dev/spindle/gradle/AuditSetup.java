package dev.spindle.gradle;

import dev.spindle.audit.path.Quarkus;
import dev.spindle.gradle.java8.Request;
import dev.spindle.gradle.tasks.AuditTask;
import dev.spindle.gradle.tasks.PackagedTask;
import dev.spindle.gradle.tasks.ServicesTask;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.LibraryElements;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFile;
import org.gradle.api.plugins.JavaApplication;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.jvm.tasks.Jar;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Registers the tasks that look at what a project packages. */
final class AuditSetup {
  private static final String AUDIT = "spindleAudit";
  private static final String SERVICES = "spindleServices";

  /** A property of the Shadow plugin's task. */
  private static final String SELECTION = "includedDependencies";

  private final Project project;
  private final SpindleExtension settings;
  private final AnnotationSearch annotations;
  private final Packagers packagers;

  /** The archives that the build makes for its own reasons. They are known once it is scheduled. */
  private final List<Provider<RegularFile>> madeAnyway = new ArrayList<>();

  AuditSetup(Project project, SpindleExtension settings, AnnotationSearch annotations) {
    this.project = project;
    this.annotations = annotations;
    this.settings = settings;
    this.packagers = new Packagers(project);
  }

  void apply() {
    settings
        .getArchives()
        .from((Callable<?>) this::madeForTheAudit, (Callable<?>) () -> madeAnyway);
    project
        .getPluginManager()
        .withPlugin("io.quarkus", applied -> settings.getArchives().from(quarkusApplication()));
    project.getPluginManager().withPlugin("application", applied -> followApplication());
    TaskProvider<AuditTask> audit =
        project.getTasks().register(AUDIT, AuditTask.class, this::configureAudit);
    project
        .getTasks()
        .named(
            LifecycleBasePlugin.CHECK_TASK_NAME,
            task -> {
              task.dependsOn((Callable<?>) () -> packagesAfterCheck() ? List.of() : audit);
              task.finalizedBy((Callable<?>) () -> packagesAfterCheck() ? audit : List.of());
            });
    project
        .getTasks()
        .register(
            SERVICES,
            ServicesTask.class,
            task -> {
              SpindlePlugin.describe(task, "Lists each packaged service with its providers.");
              configure(task);
              task.getFormat().convention("text");
            });
    Request.onceScheduled(
        project,
        () -> {
          if (Request.schedules(project, AUDIT) || Request.schedules(project, SERVICES)) {
            scheduledPackagers().forEach(task -> madeAnyway.add(task.getArchiveFile()));
          }
          if (Request.schedules(project, AUDIT) && !Request.names(project, AUDIT)) {
            audit.get().getPassedOver().set(unscheduledPackagers());
          }
        });
  }

  /** Unasked, only a project with annotations packages more than "assemble" would. */
  private List<Jar> madeForTheAudit() {
    boolean named = Request.names(project, AUDIT) || Request.names(project, SERVICES);
    return packagers.all().stream()
        .filter(
            task ->
                named
                    || ((annotations.findsInProject() || packagers.isAssembled(task))
                        && packagers.packagesMainAlone(task)))
        .toList();
  }

  private Stream<Jar> scheduledPackagers() {
    return packagers.all().stream().filter(task -> Request.schedules(project, task.getName()));
  }

  private List<String> unscheduledPackagers() {
    return packagers.all().stream()
        .map(Task::getName)
        .filter(name -> !Request.schedules(project, name))
        .toList();
  }

  private boolean packagesAfterCheck() {
    return packagers.waitForCheck(settings.getArchives());
  }

  private void followApplication() {
    JavaApplication application = project.getExtensions().getByType(JavaApplication.class);
    settings.getRole().convention("application");
    settings.getModulePath().convention(application.getMainModule().map(name -> true));
  }

  private ProjectSources sources(String name) {
    return new ProjectSources(project, SpindlePlugin.sourceSetsOf(project).getByName(name));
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
    for (Jar task : scheduledPackagers().toList()) {
      if (task.hasProperty(SELECTION) && task.property(SELECTION) instanceof FileCollection files) {
        selections.put(task.getArchiveFile().get().getAsFile(), files);
      }
    }
    return selections;
  }

  private void configureAudit(AuditTask task) {
    SpindlePlugin.describe(task, "Audits the packaged jars and wars.");
    configure(task);
    task.getSourceRoots()
        .from(sources(SourceSet.MAIN_SOURCE_SET_NAME).set().getAllSource().getSourceDirectories());
    task.getRoot().set(project.getRootDir().toString());
    task.getStrict().set(Request.names(project, AUDIT));
    // A fault in the sources is better explained by the checks.
    task.mustRunAfter(ReportSetup.CHECK);
  }

  private void configure(PackagedTask task) {
    ProjectSources main = sources(SourceSet.MAIN_SOURCE_SET_NAME);
    task.getArchives().from(settings.getArchives());
    task.mustRunAfter((Callable<?>) packagers::all);
    task.getMainArchive()
        .set(
            project
                .getTasks()
                .named(main.set().getJarTaskName(), Jar.class)
                .flatMap(Jar::getArchiveFile));
    task.getSelections().set(project.provider(this::selections));
    task.getOwnOutput().from(main.set().getOutput());
    task.getRuntimeDependencies()
        .set(
            Tools.leniently(main.configuration(main.set().getRuntimeClasspathConfigurationName())));
    task.getCompileClassPath().from(jarsOnCompileClassPath(main));
    task.getProvided().from((Callable<?>) this::provided);
    task.getResourceRoots().from(main.set().getResources().getSourceDirectories());
    task.getTestResourceRoots()
        .from((Callable<?>) sources(SourceSet.TEST_SOURCE_SET_NAME)::handWrittenResourceRoots);
    task.getRole().set(settings.getRole().orElse(""));
    task.getModulePath().set(settings.getModulePath().orElse(false));
    task.getRelease()
        .set(settings.getRelease().orElse(project.provider(() -> main.jdk().release())));
    task.getIgnores().set(settings.getAuditIgnores());
    task.getReadBy().set(settings.getReadBy());
    task.getFolder().set(SpindlePlugin.folderOf(project));
  }

  private Object provided() {
    Configuration provided = project.getConfigurations().findByName("providedRuntime");
    return provided == null || !provided.isCanBeResolved()
        ? List.of()
        : Tools.leniently(provided).getArtifactFiles();
  }

  /** For another project, that path has a folder of classes, without the service files. */
  private FileCollection jarsOnCompileClassPath(ProjectSources main) {
    LibraryElements jar = project.getObjects().named(LibraryElements.class, LibraryElements.JAR);
    return main.configuration(main.set().getCompileClasspathConfigurationName())
        .getIncoming()
        .artifactView(
            view -> {
              view.setLenient(true);
              view.getAttributes().attribute(LibraryElements.LIBRARY_ELEMENTS_ATTRIBUTE, jar);
            })
        .getFiles();
  }
}
