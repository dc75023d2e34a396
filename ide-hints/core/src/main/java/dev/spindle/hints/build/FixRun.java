package dev.spindle.hints.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.spindle.audit.build.BuildLog;
import dev.spindle.model.OtherTool;
import dev.spindle.project.JavaText;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Applies or shows the changes that the worker has made of a project, and says what is left. */
public final class FixRun {
  private static final int CONTEXT_LINES = 3;

  private final Path root;
  private final boolean dryRun;
  private final BuildLog log;
  private final Set<String> changed = new HashSet<>();
  private final Set<String> left = new LinkedHashSet<>();
  private final Set<String> unmigrated = new LinkedHashSet<>();
  private int migrated;
  private boolean blocked;

  /** Files are named relative to {@code root}. */
  public FixRun(Path root, boolean dryRun, BuildLog log) {
    this.root = root;
    this.dryRun = dryRun;
    this.log = log;
  }

  /** {@code encoding} is that of the sources. */
  public void take(Outcome outcome, Charset encoding) {
    for (FileChange change : outcome.changes()) {
      if (!changed.add(change.file())) {
        continue;
      }
      if (dryRun) {
        printDiff(change, change.file().endsWith(".java") ? encoding : UTF_8);
      } else {
        write(change);
      }
    }
    outcome.messages().forEach(message -> left.add(message.text()));
    left.addAll(outcome.obstacles());
    migrated += outcome.migrated();
    unmigrated.addAll(outcome.unmigrated());
    blocked |= outcome.changes().isEmpty() && !outcome.obstacles().isEmpty();
  }

  /** Names those of some sources that javac does not compile, and that the old tool may serve. */
  public void noteUnmigrated(Collection<Path> sources) throws IOException {
    for (Path source : sources) {
      if (OtherTool.mayBeUsedIn(JavaText.codeOf(Files.readString(source, ISO_8859_1)))) {
        unmigrated.add(
            source + ": still needs the other tool, since only what javac compiles is migrated");
      }
    }
  }

  /** Returns false if javac's errors kept the migration from some sources. */
  public boolean summariseMigration() {
    log.note()
        .accept(
            "%s %d %s, and %d %s another tool's annotation"
                .formatted(
                    dryRun ? "Would migrate" : "Migrated",
                    migrated,
                    migrated == 1 ? "declaration" : "declarations",
                    unmigrated.size(),
                    unmigrated.size() == 1 ? "keeps" : "keep"));
    unmigrated.forEach(log.warning());
    return !blocked;
  }

  /** Returns the number of files. */
  public int summarise() {
    int files = changed.size();
    log.note()
        .accept(
            "%s %s %s"
                .formatted(
                    dryRun ? "Would change" : "Changed",
                    files == 0 ? "no" : files,
                    files > 1 ? "files" : "file"));
    if (!left.isEmpty()) {
      log.warning().accept("Left for a person:");
      left.forEach(log.warning());
    }
    return files;
  }

  private void write(FileChange change) {
    try {
      change.apply();
    } catch (IOException e) {
      left.add(
          "%s could not be changed: %s"
              .formatted(change.file(), e instanceof FileSystemException ? e : e.getMessage()));
      return;
    }
    for (String title : change.titles()) {
      log.note().accept("Changed %s: %s".formatted(nameOf(change.file()), title));
    }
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
    log.note().accept(String.join(System.lineSeparator(), diff));
  }

  private String nameOf(String file) {
    return Path.of(file).startsWith(root)
        ? root.relativize(Path.of(file)).toString().replace(File.separatorChar, '/')
        : file;
  }
}
