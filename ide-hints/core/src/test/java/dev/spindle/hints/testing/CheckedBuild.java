package dev.spindle.hints.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.basis.FindingsBasis;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Message;
import dev.spindle.hints.build.Outcome;
import dev.spindle.project.BuildOptions;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Checks a compiled project again and again, as a build plugin does, and holds each result against
 * a run that attributes every file. The project's resources are in the folder "resources".
 */
public final class CheckedBuild {
  private final Project project;
  private final List<Path> libraries;
  private final Checks checks;
  private Optional<FindingsBasis> basis = Optional.empty();
  private Map<String, String> serviceFiles = Map.of();
  private List<String> flags = List.of();
  private Outcome last;

  /** A worker, or its BuildCheck. */
  public interface Checks {
    Outcome run(Job job) throws IOException, InterruptedException;
  }

  public CheckedBuild(Project project, List<Path> libraries, Checks checks) {
    this.project = project;
    this.libraries = libraries;
    this.checks = checks;
  }

  /** Call it before the first run. */
  public void switchOff(String check) {
    flags = List.of("-Xep:" + check + ":OFF");
  }

  /** Returns whether the last findings were kept, so that a build would have run no check. */
  public boolean assertSameAsWholeRun(String story) throws IOException, InterruptedException {
    Outcome whole = checks.run(job(Job.Kind.CHECK_ALL_CODE));
    assertThat(whole.obstacles()).as(story).isEmpty();
    Outcome onDemand = checks.run(job(Job.Kind.CHECK));
    assertSame(onDemand, whole, "attributed on demand, " + story);
    Map<String, String> listed = project.snapshot("resources/META-INF/services");
    basis =
        basis.isPresent() && listed.equals(serviceFiles)
            ? FindingsBasis.ofText(basis.get().toText()).orElseThrow().renewedFor(project.sources())
            : Optional.empty();
    serviceFiles = listed;
    if (basis.isPresent()) {
      assertSame(last, whole, "kept, " + story);
      return true;
    }
    last = onDemand;
    basis = Optional.of(FindingsBasis.ofText(onDemand.basis()).orElseThrow());
    return false;
  }

  /** The report has the places and the fixes too. */
  private static void assertSame(Outcome actual, Outcome expected, String story) {
    assertThat(actual.messagesAndObstacles()).as(story).isEqualTo(expected.messagesAndObstacles());
    assertThat(actual.sarif()).as(story).isEqualTo(expected.sarif());
  }

  /** The names of the checks that have reported, once for each finding. */
  public List<String> findings() {
    return last.messages().stream().map(Message::check).toList();
  }

  public Job job(Job.Kind kind) {
    boolean modular = Files.exists(project.path("src/module-info.java"));
    String out = project.folder("out");
    return new Job(
        kind,
        new BuildRecord(
            BuildRecord.FORMAT,
            List.of(project.folder("src")),
            out,
            project.folder("gen"),
            "UTF-8",
            modular,
            modular
                ? Map.of("--class-path", List.of(out), "--module-path", texts(libraries))
                : Map.of("--class-path", List.of(out, Project.join(libraries))),
            Map.of(),
            List.of("-A" + BuildOptions.CHECKS_FOLLOW + "=true"),
            false,
            List.of(),
            List.of(),
            flags,
            List.of(project.folder("resources"))),
        texts(project.sources()),
        project.folder(""),
        List.of(project.folder("")),
        out,
        "",
        List.of(),
        List.of());
  }

  private static List<String> texts(List<Path> paths) {
    return paths.stream().map(Path::toString).toList();
  }
}
