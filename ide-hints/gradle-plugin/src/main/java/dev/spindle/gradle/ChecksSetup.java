package dev.spindle.gradle;

import dev.spindle.gradle.java8.Request;
import dev.spindle.gradle.tasks.CheckTask;
import dev.spindle.gradle.tasks.ExamineTask;
import dev.spindle.gradle.tasks.GuardTask;
import dev.spindle.gradle.tasks.ReportTask;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;

/** Registers the tasks that check a source set. */
record ChecksSetup(Project project, SourceSet set, WorkerTasks tasks) {
  void apply() {
    TaskProvider<ExamineTask> examine = registerExamination();
    TaskProvider<GuardTask> guard = registerGuard();
    project.getTasks().named(ReportSetup.EXAMINE_ALL, task -> task.dependsOn(examine));
    project
        .getArtifacts()
        .add(
            ReportSetup.RESULTS,
            resultsOf(project, set),
            artifact -> {
              artifact.setName(set.getName());
              artifact.builtBy(project.getTasks().named(ReportSetup.EXAMINE_ALL));
            });
    project
        .getTasks()
        .named(ReportSetup.REPORT, ReportTask.class, task -> task.getResults().from(examine));
    project.getTasks().named(set.getClassesTaskName(), task -> task.dependsOn(guard));
    if (SourceSet.isMain(set)) {
      project.getTasks().named(ReportSetup.CHECK, task -> task.dependsOn(examine));
    } else {
      // So it is checked just where the build compiles it anyway.
      project.getTasks().named(set.getClassesTaskName(), task -> task.finalizedBy(examine));
      project.getTasks().named(ReportSetup.CHECK, task -> task.mustRunAfter(examine));
    }
    Request.onceScheduled(project, () -> chooseAmong(examine, guard));
    Request.onceScheduled(project, tasks::resolveForVerification);
  }

  static Provider<Directory> resultsOf(Project project, SourceSet set) {
    return SpindlePlugin.folderOf(project, "checks/" + set.getName());
  }

  private TaskProvider<ExamineTask> registerExamination() {
    return tasks.register(
        "spindleExamine",
        ExamineTask.class,
        task -> {
          tasks.followCompilers(task, () -> set.getOutput().getClassesDirs());
          FileCollection runtime = tasks.addRuntimePath(task);
          // The audit needs those of the main sources built too.
          if (SourceSet.isMain(set)) {
            task.dependsOn(runtime);
          } else {
            task.mustRunAfter(runtime);
          }
          task.getResults().set(resultsOf(project, set));
          task.getSpindleVersion().set(Tools.VERSION);
          task.getStrict()
              .set(
                  Stream.of(ReportSetup.CHECK, ReportSetup.REPORT, task.getName())
                      .anyMatch(name -> Request.names(project, name)));
          task.getOutputs().upToDateWhen(new ExamineTask.HasWholeResults());
        });
  }

  private TaskProvider<GuardTask> registerGuard() {
    return tasks.register(
        "spindleGuard",
        GuardTask.class,
        task -> {
          tasks.followCompilers(task, new EarlyClasses(project, set));
          // The jars of the run time may wait for these classes, and only they can judge an entry.
          task.getCompilation().getLevels().put("ServiceFileEntry", "OFF");
          task.getPassed()
              .set(
                  SpindlePlugin.folderOf(project, "guard")
                      .map(folder -> folder.file(set.getName())));
          task.onlyIf("the generator has passed over a declaration", new GuardTask.IsFlawed());
        });
  }

  private void chooseAmong(TaskProvider<ExamineTask> examine, TaskProvider<GuardTask> guard) {
    boolean checks = schedules(ReportSetup.CHECK);
    boolean examines = schedules(examine.getName());
    if (examines
        && !checks
        && !SourceSet.isMain(set)
        && !schedules(ReportSetup.EXAMINE_ALL)
        && !Request.names(project, examine.getName())) {
      examine.get().setEnabled(false);
      examines = false;
    }
    if (checks) {
      CheckTask check = (CheckTask) project.getTasks().getByName(ReportSetup.CHECK);
      if (examines) {
        check.getResults().from(resultsOf(project, set));
      } else if (new ProjectSources(project, set).usualFolder().isDirectory()) {
        check.getPassedOver().add(set.getName());
      }
    }
    // Those show the same findings, and the guard would stop the build before them.
    if (schedules(guard.getName())
        && (schedules(FixSetup.nameFor(set))
            || (examines && (checks || schedules(ReportSetup.EXAMINE_ALL))))) {
      guard.get().setEnabled(false);
    }
  }

  private boolean schedules(String task) {
    return Request.schedules(project, task);
  }
}
