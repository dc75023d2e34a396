package dev.spindle.gradle;

import dev.spindle.gradle.tasks.CheckTask;
import dev.spindle.gradle.tasks.ReportTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** The plugin {@code dev.spindle}. */
public final class SpindlePlugin implements Plugin<Project> {
  static final String CHECK = "spindleCheck";
  static final String FIX = "spindleFix";
  static final String GROUP = "spindle";

  @Override
  public void apply(Project project) {
    project.getPluginManager().apply(LifecycleBasePlugin.class);
    SpindleExtension settings = project.getExtensions().create("spindle", SpindleExtension.class);
    registerReport(project, CHECK, CheckTask.class, "Checks the sources and the service files.")
        .configure(
            task -> {
              task.getResults().from(examinationsOf(project, Set.of(project)));
              task.getFolder().set(folderOf(project));
            });
    registerReport(
            project,
            "spindleReport",
            ReportTask.class,
            "Writes one SARIF report of this project and those below it.")
        .configure(
            task -> {
              task.getResults().from(examinationsOf(project, project.getAllprojects()));
              task.getFolder().set(wholeReportFolderOf(project));
            });
    project
        .getTasks()
        .register(
            FIX,
            task ->
                describe(
                    task, "Applies every safe fix. -Pspindle.dryRun prints the diff instead."));
    project.getTasks().named(LifecycleBasePlugin.CHECK_TASK_NAME, task -> task.dependsOn(CHECK));
    project
        .getPluginManager()
        .withPlugin(
            "java-base",
            applied ->
                sourceSetsOf(project)
                    .all(
                        set -> {
                          new GeneratorSetup(project, settings, set).apply();
                          new MergeSetup(project, set).apply();
                          new ChecksSetup(project, settings, set).apply();
                        }));
    project
        .getPluginManager()
        .withPlugin("java", applied -> new AuditSetup(project, settings).apply());
  }

  static SourceSetContainer sourceSetsOf(Project project) {
    return project.getExtensions().getByType(SourceSetContainer.class);
  }

  static Provider<Directory> folderOf(Project project) {
    return project.getLayout().getBuildDirectory().dir("spindle");
  }

  static Provider<Directory> folderOf(Project project, String below) {
    return project.getLayout().getBuildDirectory().dir("spindle/" + below);
  }

  static Provider<Directory> wholeReportFolderOf(Project project) {
    return folderOf(project, "all");
  }

  static void describe(Task task, String description) {
    task.setGroup(GROUP);
    task.setDescription(description);
  }

  private static <T extends ReportTask> TaskProvider<T> registerReport(
      Project project, String name, Class<T> type, String description) {
    return project
        .getTasks()
        .register(
            name,
            type,
            task -> {
              describe(task, description);
              task.getOutputs().upToDateWhen(new ReportTask.HasReport());
            });
  }

  /** By name, since another project may have the plugin from another class loader. */
  private static Callable<List<Object>> examinationsOf(Project asking, Set<Project> projects) {
    return () -> {
      List<Object> tasks = new ArrayList<>();
      for (Project project : projects) {
        if (!project.equals(asking)) {
          asking.evaluationDependsOn(project.getPath());
        }
        project.getTasks().getNames().stream()
            .filter(name -> name.startsWith(ChecksSetup.EXAMINE))
            .forEach(name -> tasks.add(project.getTasks().named(name)));
      }
      return tasks;
    };
  }
}
