package dev.spindle.gradle;

import dev.spindle.gradle.java8.Request;
import dev.spindle.gradle.tasks.CheckTask;
import dev.spindle.gradle.tasks.ReportTask;
import java.util.Map;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Delete;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Registers the tasks that put the findings of several source sets together. */
record ReportSetup(Project project) {
  static final String CHECK = "spindleCheck";
  static final String REPORT = "spindleReport";

  /** Has every source set examined, even one that the build would not compile. */
  static final String EXAMINE_ALL = "spindleExamineAll";

  /** The configuration by which a project offers its findings, without being touched. */
  static final String RESULTS = "spindleResults";

  void apply() {
    project.getTasks().register(EXAMINE_ALL);
    project.getConfigurations().create(RESULTS, ReportSetup::offerByNameOnly);
    register(CHECK, CheckTask.class, "Checks the sources and the service files.")
        .configure(
            task -> {
              task.getFolder().set(SpindlePlugin.folderOf(project));
              if (Request.names(project, CHECK)) {
                task.dependsOn(EXAMINE_ALL);
              }
            });
    // To apply that plugin would clash with a root script's own task "clean".
    project
        .getPlugins()
        .withType(
            LifecycleBasePlugin.class,
            applied ->
                project
                    .getTasks()
                    .named(LifecycleBasePlugin.CHECK_TASK_NAME, task -> task.dependsOn(CHECK)));
    // If javac fails in another project, the last report must not pass for this build's.
    TaskProvider<Delete> clear =
        project
            .getTasks()
            .register(
                "spindleClearReport", Delete.class, task -> task.delete(wholeFolderOf(project)));
    register(
            REPORT, ReportTask.class, "Writes one SARIF report of this project and those below it.")
        .configure(
            task -> {
              task.dependsOn(clear, EXAMINE_ALL);
              task.getResults().from(resultsBelow());
              task.getFolder().set(wholeFolderOf(project));
            });
  }

  static Provider<Directory> wholeFolderOf(Project project) {
    return SpindlePlugin.folderOf(project, "all");
  }

  private static void offerByNameOnly(Configuration results) {
    results.setDescription("The findings of Spindle's checks, for spindleReport.");
    results.setCanBeResolved(false);
    // Or "assemble" would build it.
    if (!SpindlePlugin.runsOnAtLeast("9.0")) {
      results.setVisible(false);
    }
  }

  /** Lenient, since a project may lack the plugin. */
  private FileCollection resultsBelow() {
    Dependency[] below =
        project.getSubprojects().stream()
            .map(
                other ->
                    project
                        .getDependencies()
                        .project(Map.of("path", other.getPath(), "configuration", RESULTS)))
            .toArray(Dependency[]::new);
    return Tools.leniently(project.getConfigurations().detachedConfiguration(below))
        .getArtifactFiles();
  }

  private <T extends ReportTask> TaskProvider<T> register(
      String name, Class<T> type, String description) {
    return project
        .getTasks()
        .register(
            name,
            type,
            task -> {
              SpindlePlugin.describe(task, description);
              task.getOutputs().upToDateWhen(new ReportTask.HasReport());
            });
  }
}
