package dev.spindle.gradle;

import dev.spindle.gradle.tasks.EditTask;
import dev.spindle.gradle.tasks.FixTask;
import dev.spindle.gradle.tasks.MigrateTask;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.JavaCompile;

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
          task.getCompilation().getOutOfSight().getEarly().set(true);
          task.dependsOn((Callable<?>) this::prerequisitesOfJavac);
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

  /** But for the resources, which have to wait for the fix, and whatever waits for them. */
  private Collection<?> prerequisitesOfJavac() {
    JavaCompile compile = new ProjectSources(project, set).compile();
    String resources = set.getProcessResourcesTaskName();
    Prerequisites prerequisites = new Prerequisites(project, resources);
    if (!prerequisites.areKnown()) {
      List<Object> declared = new ArrayList<>(compile.getDependsOn());
      declared.removeIf(one -> resources.equals(nameOf(one)));
      declared.addAll(List.of(compile.getSource(), compile.getClasspath()));
      Optional.ofNullable(compile.getOptions().getAnnotationProcessorPath())
          .ifPresent(declared::add);
      return declared;
    }
    if (!prerequisites.reachLast(List.of(compile))) {
      return List.of(compile.getTaskDependencies());
    }
    return Stream.concat(Stream.of(compile), prerequisites.of(List.of(compile)).stream())
        .flatMap(task -> prerequisites.directOf(task).stream())
        .filter(task -> !prerequisites.reachLast(List.of(task)))
        .toList();
  }

  private static Object nameOf(Object dependency) {
    if (dependency instanceof TaskProvider<?> provider) {
      return provider.getName();
    }
    return dependency instanceof Task task ? task.getName() : dependency;
  }
}
