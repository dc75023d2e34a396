package dev.spindle.gradle;

import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.gradle.tasks.LeaveOutMergedParts;
import dev.spindle.gradle.tasks.MergeServiceFilesTask;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.File;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gradle.api.Project;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.AbstractCopyTask;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.language.jvm.tasks.ProcessResources;

/** Has a source set's generated and hand-written service files reach an archive as one. */
record MergeSetup(Project project, SourceSet set, AnnotationSearch annotations) {
  static final String FOLDER = "services";

  void apply() {
    Provider<Directory> merged = folderOf(project, set);
    FileCollection folders =
        project.files(
            new EarlyClasses(project, set),
            project
                .files((Callable<?>) () -> set.getOutput().getResourcesDir())
                .builtBy(set.getProcessResourcesTaskName()));
    TaskProvider<MergeServiceFilesTask> merge =
        project
            .getTasks()
            .register(
                set.getTaskName("spindleMerge", "ServiceFiles"),
                MergeServiceFilesTask.class,
                task -> {
                  task.getServiceFiles().from(serviceFilesIn(folders));
                  task.getHandWritten().from(ifOneFolder(serviceFilesIn(set.getResources())));
                  task.getLedger()
                      .from(
                          ifOneFolder(
                              set.getOutput()
                                  .getGeneratedSourcesDirs()
                                  .getAsFileTree()
                                  .matching(all -> all.include(GeneratedEntries.LEDGER))));
                  task.getAnnotated().set(project.provider(annotations::findsInProject));
                  task.getMerged().set(merged);
                });
    set.getOutput().dir(Map.of("builtBy", merge), merged);
    project
        .getTasks()
        .withType(AbstractCopyTask.class)
        .configureEach(
            task -> {
              if (!(task instanceof ProcessResources)) {
                task.doFirst(new LeaveOutMergedParts(merged, folders));
              }
            });
  }

  static Provider<Directory> folderOf(Project project, SourceSet set) {
    return SpindlePlugin.folderOf(project, FOLDER + "/" + set.getName());
  }

  private Callable<FileCollection> ifOneFolder(FileCollection files) {
    return () -> {
      File resources = set.getOutput().getResourcesDir();
      return resources != null && set.getOutput().getClassesDirs().contains(resources)
          ? files
          : project.files();
    };
  }

  private static FileCollection serviceFilesIn(FileCollection folders) {
    return folders.getAsFileTree().matching(all -> all.include(ServiceFileFormat.FOLDER + "/*"));
  }
}
