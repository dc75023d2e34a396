package dev.spindle.maven.session;

import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.build.FileChange;
import dev.spindle.hints.build.FixRun;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Outcome;
import dev.spindle.hints.build.Scratch;
import dev.spindle.maven.output.CompiledOutput;
import dev.spindle.maven.output.Memory;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.Compilation;
import dev.spindle.maven.project.Fingerprint;
import dev.spindle.maven.project.Records;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.model.OtherLanguages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Fixes or migrates one project. It compiles for itself, since the build may well be broken. */
public record Fixes(
    SharedBuild build, MavenSession session, MavenProject project, Job.Kind kind, boolean dryRun) {

  /**
   * What was done, or would have been. It is blocked if javac's errors kept it from some sources.
   */
  public record Result(int files, int migrated, List<String> unmigrated, boolean blocked) {}

  public Result run() throws IOException {
    CheckSettings settings = CheckSettings.of(session, project);
    Path scratch = Memory.folderOf(project).resolve("fix");
    Scratch.delete(scratch);
    FixRun fixes = new FixRun(build.reports().root(), dryRun, SharedBuild.USER);
    Set<String> unmigrated = new LinkedHashSet<>();
    int migrated = 0;
    boolean blocked = false;
    for (boolean test : List.of(false, true)) {
      SourceSet set = build.read(session, project, test);
      for (Compilation compilation : set.compilations()) {
        if (set.sourcesOf(compilation).isEmpty() || !isNeeded(set, settings)) {
          continue;
        }
        Path folder =
            scratch.resolve(new Fingerprint().add(compilation.output().toString()).text());
        BuildRecord record =
            new Records(build.artifacts(), set, settings)
                .of(
                    compilation,
                    entry -> build.fixedClasses().getOrDefault(entry, entry),
                    build.isExtended(project) || kind == Job.Kind.MIGRATE);
        // This compiles only Java, so the rest has to come from the last build.
        if (OtherLanguages.areAmong(compilation.roots())) {
          Scratch.copy(compilation.output(), folder.resolve("classes"));
        }
        Outcome outcome = build.run(kind, record, set, compilation, settings, folder);
        build
            .fixedClasses()
            .put(compilation.output(), Files.createDirectories(folder.resolve("classes")));
        for (FileChange change : fixes.take(outcome, compilation.encoding())) {
          removeStaleOutput(change, set);
        }
        migrated += outcome.migrated();
        unmigrated.addAll(outcome.unmigrated());
        blocked |= outcome.changes().isEmpty() && !outcome.obstacles().isEmpty();
      }
    }
    return new Result(fixes.summarise(), migrated, List.copyOf(unmigrated), blocked);
  }

  /** Sources without a trace of services are compiled only for those that depend on them. */
  private boolean isNeeded(SourceSet set, CheckSettings settings) throws IOException {
    return kind == Job.Kind.MIGRATE
        || settings.choices().needEverySource()
        || hasServices(set)
        || !session.getProjectDependencyGraph().getDownstreamProjects(original(), false).isEmpty()
        || (!set.test() && hasServices(build.read(session, project, true)));
  }

  private MavenProject original() {
    return session.getProjects().stream()
        .filter(one -> one.getId().equals(project.getId()))
        .findFirst()
        .orElse(project);
  }

  private boolean hasServices(SourceSet set) throws IOException {
    return build.memoryOf(project, set.test()).tracesOf(set).services();
  }

  private void removeStaleOutput(FileChange change, SourceSet set) throws IOException {
    Path file = Path.of(change.file());
    if (file.toString().endsWith(".java")) {
      CompiledOutput.deleteClassesOf(file, set);
    } else if (change.moves() && !build.isExtended(project)) {
      // Without the extension, nothing else would ever take the old copy out of the output.
      for (Path folder : SourceSet.resourcesOf(project, set.test())) {
        if (file.startsWith(folder)) {
          CompiledOutput.delete(set.classes().resolve(folder.relativize(file)), set.classes());
        }
      }
    }
  }
}
