package dev.spindle.maven.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.build.FileChange;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Message;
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
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fixes or migrates one project. It compiles for itself, since the build may well be broken. */
public record Fixes(
    SharedBuild build, MavenSession session, MavenProject project, Job.Kind kind, boolean dryRun) {
  private static final Logger LOG = LoggerFactory.getLogger(Fixes.class);
  private static final int CONTEXT_LINES = 3;

  /**
   * What was done, or would have been. It is blocked if javac's errors kept it from some sources.
   */
  public record Result(int files, int migrated, List<String> unmigrated, boolean blocked) {}

  public Result run() throws IOException {
    CheckSettings settings = CheckSettings.of(session, project);
    Path scratch = Memory.folderOf(project).resolve("fix");
    Scratch.delete(scratch);
    Set<String> changed = new HashSet<>();
    Set<Message> left = new LinkedHashSet<>();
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
        for (FileChange change : outcome.changes()) {
          if (changed.add(change.file())) {
            apply(change, set, compilation).ifPresent(left::add);
          }
        }
        left.addAll(outcome.messages());
        migrated += outcome.migrated();
        unmigrated.addAll(outcome.unmigrated());
        blocked |= outcome.changes().isEmpty() && !outcome.obstacles().isEmpty();
        outcome.obstacles().forEach(text -> left.add(new Message(Message.Level.ERROR, "", text)));
      }
    }
    summarise(changed.size(), left);
    return new Result(changed.size(), migrated, List.copyOf(unmigrated), blocked);
  }

  /** Sources without a trace of services are compiled only for those that depend on them. */
  private boolean isNeeded(SourceSet set, CheckSettings settings) throws IOException {
    return kind == Job.Kind.MIGRATE
        || settings.needEverySource()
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

  /** Returns what is left for a person if the file cannot be changed. */
  private Optional<Message> apply(FileChange change, SourceSet set, Compilation compilation)
      throws IOException {
    Path file = Path.of(change.file());
    if (dryRun) {
      printDiff(change, file.toString().endsWith(".java") ? compilation.encoding() : UTF_8);
      return Optional.empty();
    }
    try {
      change.apply();
    } catch (IOException e) {
      return Optional.of(
          new Message(
              Message.Level.ERROR,
              "",
              "%s could not be changed: %s"
                  .formatted(file, e instanceof FileSystemException ? e : e.getMessage())));
    }
    change.titles().forEach(title -> LOG.info("Changed {}: {}", nameOf(change.file()), title));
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
    return Optional.empty();
  }

  private void printDiff(FileChange change, Charset encoding) {
    Function<String, List<String>> lines =
        raw ->
            new String(raw.getBytes(ISO_8859_1), encoding)
                .lines()
                .map(line -> line.replace("\uFEFF", "<BOM>").replace("\0", ""))
                .toList();
    List<String> before = lines.apply(change.before());
    List<String> diff = new ArrayList<>();
    change
        .titles()
        .forEach(title -> diff.add("Would change %s: %s".formatted(nameOf(change.file()), title)));
    if (change.moves()) {
      diff.addAll(
          List.of(
              "rename from " + nameOf(change.file()), "rename to " + nameOf(change.destination())));
    }
    diff.addAll(
        UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + nameOf(change.file()),
            "b/" + nameOf(change.destination()),
            before,
            DiffUtils.diff(before, lines.apply(change.after())),
            CONTEXT_LINES));
    LOG.info("{}", String.join(System.lineSeparator(), diff));
  }

  private String nameOf(String file) {
    Path root = build.reports().root();
    return Path.of(file).startsWith(root)
        ? root.relativize(Path.of(file)).toString().replace(File.separatorChar, '/')
        : file;
  }

  private void summarise(int changed, Set<Message> left) {
    LOG.info(
        "{} {} {}",
        dryRun ? "Would change" : "Changed",
        changed == 0 ? "no" : changed,
        changed > 1 ? "files" : "file");
    if (!left.isEmpty()) {
      LOG.warn("Left for a person:");
      left.forEach(message -> LOG.warn("{}", message.text()));
    }
  }
}
