package dev.spindle.maven.session;

import com.google.gson.JsonObject;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.build.ReportFolder;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.SourceSet;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.BuildSuccess;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Each module's report, and the one of the whole build, which is what code scanning takes. */
final class Reports {
  private final MavenSession session;
  private final Set<String> checked = ConcurrentHashMap.newKeySet();
  private final Map<String, String> failures = new ConcurrentHashMap<>();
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
    return new ReportFolder(SourceSet.spindleFolderOf(project));
  }

  void noteChecked(CompilerExecution compilation) {
    checked.add(compilation.project().getId() + compilation.test());
  }

  /** The build may go on, so its report must not pass for that of a whole check. */
  void noteFailure(MavenProject project, String cause) throws IOException {
    String obstacle = "Spindle could not check %s: %s".formatted(project.getArtifactId(), cause);
    failures.put(project.getId(), obstacle);
    folderOf(project).gather(List.of(folderOf(project)), List.of(obstacle));
  }

  /** Whether what an earlier build left for a compilation is there, and fit for an editor. */
  static boolean isComplete(CompilerExecution compilation) {
    ReportFolder folder = folderOf(compilation.project());
    return Files.exists(folder.report()) && !folder.lacksStamp(nameOf(compilation));
  }

  private static String nameOf(CompilerExecution compilation) {
    return compilation.output() + "-" + compilation.id().replaceAll("[^\\w-]", "_");
  }

  void update(CompilerExecution compilation, BuildRecord record, JsonObject run)
      throws IOException {
    changed = true;
    folderOf(compilation.project()).update(nameOf(compilation), earlier -> record, unused -> run);
  }

  /** Why some of a project's sources have not been checked. */
  private Optional<String> obstacleIn(MavenProject project) {
    if (failures.containsKey(project.getId())) {
      return Optional.of(failures.get(project.getId()));
    }
    boolean lacksMain = lacksCheck(project, false);
    if (!lacksMain && !lacksCheck(project, true)) {
      return Optional.empty();
    }
    if (!session.getProjects().contains(project)) {
      return Optional.of(project.getArtifactId() + " was not part of this build");
    }
    return session.getResult().getBuildSummary(project) instanceof BuildSuccess
        ? Optional.empty()
        : Optional.of(
            "The build stopped before it checked "
                + (lacksMain ? "" : "the tests of ")
                + project.getArtifactId());
  }

  private boolean lacksCheck(MavenProject project, boolean test) {
    return !checked.contains(project.getId() + test)
        && SourceSet.rootsOf(project, test).stream().anyMatch(root -> new File(root).isDirectory());
  }

  /** Also those that the command line leaves out. */
  List<MavenProject> allProjects() {
    return Objects.requireNonNullElse(session.getAllProjects(), session.getProjects());
  }

  void gather() throws IOException {
    List<MavenProject> all = allProjects();
    ReportFolder top =
        folderOf(all.stream().filter(MavenProject::isExecutionRoot).findFirst().orElse(all.get(0)));
    // A build that fails before any check must not leave the last one's report standing as clean.
    if (checked.isEmpty() && !(session.getResult().hasExceptions() && Files.exists(top.report()))) {
      return;
    }
    List<String> unreached = all.stream().flatMap(project -> obstacleIn(project).stream()).toList();
    top.gatherIfOutdated(all.stream().map(Reports::folderOf).toList(), unreached, changed);
  }
}
