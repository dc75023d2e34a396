package dev.spindle.gradle;

import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.util.GradleVersion;

/** The plugin, in a daemon that is new enough for it. */
public final class SpindlePlugin implements Plugin<Project> {
  private static final String OLDEST_GRADLE = "7.6";

  @Override
  public void apply(Project project) {
    if (!runsOnAtLeast(OLDEST_GRADLE)) {
      throw new GradleException(
          "Spindle's plugin needs Gradle %s or later, and this is %s"
              .formatted(OLDEST_GRADLE, GradleVersion.current().getVersion()));
    }
    SpindleExtension settings = project.getExtensions().create("spindle", SpindleExtension.class);
    Tools tools = new Tools(project);
    AnnotationSearch annotations = new AnnotationSearch(project);
    new ReportSetup(project).apply();
    FixSetup.registerEntries(project);
    ReleasedLocks.accept(project);
    project
        .getPluginManager()
        .withPlugin(
            "java-base",
            applied ->
                sourceSetsOf(project)
                    .all(
                        set -> {
                          ProjectSources sources = new ProjectSources(project, set);

                          WorkerTasks tasks = new WorkerTasks(sources, tools, settings);
                          new AnnotationsSetup(sources, tools, annotations, settings).apply();
                          new GeneratorSetup(sources, tools, annotations, tasks).apply();
                          new MergeSetup(project, set, annotations).apply();
                          new ChecksSetup(project, set, tasks).apply();
                          new FixSetup(project, set, tasks).apply();
                        }));
    project.getPluginManager().withPlugin("java-base", applied -> new IdeSetup(project).apply());
    project
        .getPluginManager()
        .withPlugin("java", applied -> new AuditSetup(project, settings, annotations).apply());
  }

  static boolean runsOnAtLeast(String version) {
    return GradleVersion.current().getBaseVersion().compareTo(GradleVersion.version(version)) >= 0;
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

  static void describe(Task task, String description) {
    task.setGroup("spindle");
    task.setDescription(description);
  }
}
