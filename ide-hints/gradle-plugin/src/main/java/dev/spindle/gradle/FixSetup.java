package dev.spindle.gradle;

import dev.spindle.gradle.tasks.EditTask;
import dev.spindle.gradle.tasks.FixTask;
import dev.spindle.gradle.tasks.MigrateTask;
import java.util.concurrent.Callable;
import org.gradle.api.Project;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;

/** Registers the tasks that change the sources of a source set. */
record FixSetup(Project project, SourceSet set, WorkerTasks tasks) {
  private static final String FIX = "spindleFix";
  private static final String MIGRATE = "spindleMigrate";
  private static final String DRY_RUN = " -Pspindle.dryRun prints the diff instead.";

  /** The tasks that users name, which stand for those of every source set. */
  static void registerEntries(Project project) {
    project
        .getTasks()
        .register(FIX, task -> SpindlePlugin.describe(task, "Applies every safe fix." + DRY_RUN));
    project
        .getTasks()
        .register(
            MIGRATE,
            task ->
                SpindlePlugin.describe(
                    task,
                    "Replaces the annotations of other service tools by Spindle's." + DRY_RUN));
  }

  static String nameFor(SourceSet set) {
    return WorkerTasks.nameOf(FIX, set);
  }

  void apply() {
    TaskProvider<FixTask> fix = register(FIX, FixTask.class);
    fix.configure(
        task -> {
          task.getChosen()
              .convention(project.getProviders().gradleProperty("spindle.choose").orElse(""));
          tasks.addRuntimePath(task);
          // Not what the resources wait for, which can be the classes and so this task.
          task.dependsOn(prerequisitesOf(set.getCompileJavaTaskName()));
        });
    // Later source sets need this one's classes, which may only compile once it is mended.
    project.getTasks().named(set.getCompileJavaTaskName(), task -> task.mustRunAfter(fix));
    project.getTasks().named(set.getProcessResourcesTaskName(), task -> task.mustRunAfter(fix));
    project
        .getTasks()
        .configureEach(
            task -> {
              if (task.getName().equals(set.getSourcesJarTaskName())) {
                task.mustRunAfter(fix);
              }
            });
    // Later source sets are migrated against classes that still have the old annotations.
    register(MIGRATE, MigrateTask.class)
        .configure(task -> task.dependsOn(set.getClassesTaskName()).mustRunAfter(fix));
  }

  private <T extends EditTask> TaskProvider<T> register(String entry, Class<T> type) {
    TaskProvider<T> edit =
        tasks.register(
            entry,
            type,
            task ->
                task.getDryRun()
                    .convention(
                        project
                            .getProviders()
                            .gradleProperty("spindle.dryRun")
                            .map(value -> !value.equals("false"))
                            .orElse(false)));
    project.getTasks().named(entry, task -> task.dependsOn(edit));
    return edit;
  }

  private Callable<Object> prerequisitesOf(String name) {
    return () -> project.getTasks().getByName(name).getTaskDependencies();
  }
}
