package dev.spindle.gradle.tasks;

import dev.spindle.servicefiles.Listing;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gradle.api.Action;
import org.gradle.api.Task;
import org.gradle.api.file.CopySpec;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.AbstractCopyTask;

/**
 * The first action of a task that copies or packages. If it takes a merged service file, it leaves
 * out the files that went into that. One that takes only the classes or the resources keeps them.
 */
public final class LeaveOutMergedParts implements Action<Task> {
  private final Provider<Directory> merged;
  private final FileCollection folders;

  /** {@code folders} are those of the classes and the resources. */
  public LeaveOutMergedParts(Provider<Directory> merged, FileCollection folders) {
    this.merged = merged;
    this.folders = folders;
  }

  @Override
  public void execute(Task task) {
    List<Path> files = Listing.of(Adapters.pathOf(merged).resolve(ServiceFileFormat.FOLDER));
    if (files.isEmpty()) {
      return;
    }
    AbstractCopyTask copy = (AbstractCopyTask) task;
    List<Path> taken =
        Adapters.pathsOf(
            copy.getSource()
                .getAsFileTree()
                .matching(all -> all.include(ServiceFileFormat.FOLDER + "/*")));
    Set<Path> parts = new HashSet<>();
    for (Path file : files) {
      for (Path folder : taken.contains(file) ? Adapters.pathsOf(folders) : List.<Path>of()) {
        parts.add(folder.resolve(ServiceFileFormat.FOLDER).resolve(file.getFileName()));
      }
    }
    // A war's classes are not in the task's own specification, but beside it.
    CopySpec everything = copy.getRootSpec();
    // The path comes first, since to ask an archive's entry for its file unpacks it.
    everything.exclude(
        element ->
            element.getPath().contains(ServiceFileFormat.FOLDER + "/")
                && parts.contains(element.getFile().toPath()));
  }
}
