package dev.spindle.maven.session;

import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.hints.build.FixRun;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Outcome;
import dev.spindle.hints.build.Scratch;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.Records;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.project.OtherLanguages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Fixes or migrates one project. It compiles for itself, since the build may well be broken. */
public record Fixes(
    SharedBuild build, MavenSession session, MavenProject project, Job.Kind kind, boolean dryRun) {

  /** Returns what was done, or would have been. */
  public FixRun run() throws IOException {
    CheckSettings settings = CheckSettings.of(session, project);
    Path scratch = SourceSet.spindleFolderOf(project).resolve("fix");
    Scratch.delete(scratch);
    FixRun fixes = new FixRun(build.reports().root(), dryRun, SharedBuild.USER);
    for (boolean test : List.of(false, true)) {
      SourceSet set = build.sources().read(session, project, test);
      if (kind == Job.Kind.MIGRATE) {
        Set<Path> others = new TreeSet<>(set.files());
        set.compilations().forEach(one -> set.sourcesOf(one).forEach(others::remove));
        fixes.noteUnmigrated(others);
      }
      for (CompilerExecution compilation : set.compilations()) {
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
        fixes.take(outcome, compilation.encoding());
      }
    }
    offerAsJar(scratch);
    return fixes;
  }

  /** Gives the later modules a jar like the one that the build would package. */
  private void offerAsJar(Path scratch) throws IOException {
    Path output = SourceSet.classesOf(project, false);
    Path classes = build.fixedClasses().get(output);
    if (classes == null || !build.sources().isRequiredAsJar(session, project, classes)) {
      return;
    }
    for (Map.Entry<Path, Path> versioned : build.fixedClasses().entrySet()) {
      if (versioned.getKey().startsWith(output.resolve("META-INF/versions"))) {
        Scratch.copy(versioned.getValue(), classes.resolve(output.relativize(versioned.getKey())));
      }
    }
    Optional<String> name =
        Configuration.ofExecutions("maven-jar-plugin", Set.of("jar"), session, project)
            .values()
            .stream()
            .flatMap(
                jar ->
                    jar
                        .child("archive")
                        .child("manifestEntries")
                        .child("Automatic-Module-Name")
                        .text()
                        .stream())
            .findFirst();
    build
        .fixedClasses()
        .put(
            output,
            Scratch.jar(
                classes, scratch.resolve(project.getBuild().getFinalName() + ".jar"), name));
  }

  /** Sources without a trace of services are compiled only for those that depend on them. */
  private boolean isNeeded(SourceSet set, CheckSettings settings) throws IOException {
    return kind == Job.Kind.MIGRATE
        || settings.choices().needEverySource()
        || !settings.chosen().isEmpty()
        || build.sources().hasServices(set)
        || !session.getProjectDependencyGraph().getDownstreamProjects(project, false).isEmpty()
        || (!set.test()
            && build.sources().hasServices(build.sources().read(session, project, true)));
  }
}
