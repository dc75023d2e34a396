package dev.spindle.maven.session;

import com.google.gson.JsonObject;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.build.ReportFolder;
import dev.spindle.maven.output.Memory;
import dev.spindle.maven.project.Compilation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.BuildSuccess;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Each module's report, and the one of the whole build, which is what code scanning takes. */
final class Reports {
  private final MavenSession session;
  private final Set<String> checked = ConcurrentHashMap.newKeySet();
  private volatile boolean changed;

  Reports(MavenSession session) {
    this.session = session;
  }

  /** What the paths in a report are relative to. */
  Path root() {
    return Objects.requireNonNullElse(
            session.getRequest().getMultiModuleProjectDirectory(),
            new File(session.getExecutionRootDirectory()))
        .toPath()
        .toAbsolutePath()
        .normalize();
  }

  static ReportFolder folderOf(MavenProject project) {
    return new ReportFolder(Memory.folderOf(project));
  }

  void noteChecked(MavenProject project) {
    checked.add(project.getId());
  }

  void update(Compilation compilation, BuildRecord record, JsonObject run) throws IOException {
    changed = true;
    folderOf(compilation.project())
        .update(
            compilation.output() + "-" + compilation.id().replaceAll("[^\\w-]", "_"),
            earlier -> record,
            run);
  }

  void gather() throws IOException {
    List<MavenProject> all =
        Objects.requireNonNullElse(session.getAllProjects(), session.getProjects());
    if (checked.isEmpty() || all.size() < 2) {
      return;
    }
    ReportFolder top =
        folderOf(all.stream().filter(MavenProject::isExecutionRoot).findFirst().orElse(all.get(0)));
    List<String> unreached =
        session.getProjects().stream()
            .filter(
                project ->
                    !checked.contains(project.getId())
                        && !(session.getResult().getBuildSummary(project) instanceof BuildSuccess))
            .map(project -> "The build stopped before it checked " + project.getArtifactId())
            .toList();
    Path incomplete = top.dir().resolve("incomplete");
    if (changed
        || !unreached.isEmpty()
        || Files.deleteIfExists(incomplete)
        || !Files.exists(top.report())) {
      top.gather(all.stream().map(Reports::folderOf).toList(), unreached);
      if (!unreached.isEmpty()) {
        Files.write(incomplete, unreached);
      }
    }
  }
}
