package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.ReportFolder;
import dev.spindle.hints.build.Scratch;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.Action;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.Provider;

/** If javac fails no check runs, and the last report must not pass for this build's. */
public final class DeleteReports implements Action<Task> {
  private final List<Provider<Directory>> folders;

  public DeleteReports(List<Provider<Directory>> folders) {
    // The configuration cache cannot load what List.of returns.
    this.folders = new ArrayList<>(folders);
  }

  @Override
  public void execute(Task task) {
    folders.forEach(folder -> Scratch.delete(new ReportFolder(Adapters.pathOf(folder)).report()));
  }
}
