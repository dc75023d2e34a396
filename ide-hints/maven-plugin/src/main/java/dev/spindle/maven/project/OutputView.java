package dev.spindle.maven.project;

import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.hints.build.Scratch;
import dev.spindle.model.GeneratedName;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;

/**
 * A copy of a module's output as javac will find it. The compiler plugin first deletes what its
 * last run made, so a generator that runs before that plugin must not see those files either.
 *
 * @param stepId the id of the execution that is about to run, which may be the command line's
 * @param folder where the copy goes
 */
public record OutputView(CompilerExecution compilation, String stepId, Path folder) {
  /** Without the service files, which every build writes again. */
  public String fingerprint() throws IOException {
    Map<Path, BasicFileAttributes> kept = keptOutput();
    kept.keySet().removeIf(file -> file.startsWith(classes().resolve(ServiceFileFormat.FOLDER)));
    return new Fingerprint().add(kept).add(keptSources()).text();
  }

  public void create() throws IOException {
    delete();
    Scratch.copy(keptOutput().keySet(), classes(), locate(classes()));
    Scratch.copy(keptSources().keySet(), compilation.generated(), sources());
  }

  public void delete() {
    Scratch.delete(folder);
  }

  /** The copy of a path in the output. Any other path stays. */
  public Path locate(Path path) {
    return path.startsWith(classes())
        ? folder.resolve("classes").resolve(classes().relativize(path)).normalize()
        : path;
  }

  /** The copy of the generated sources, if javac will have any on its source path. */
  public List<Path> sourcePath() {
    return Files.isDirectory(sources()) ? List.of(sources()) : List.of();
  }

  private Path sources() {
    return folder.resolve("sources");
  }

  private Path classes() {
    return compilation.classes();
  }

  private boolean cleansFirst() {
    return !compilation
        .configuration()
        .isOff("useIncrementalCompilation", "maven.compiler.useIncrementalCompilation");
  }

  private Map<Path, BasicFileAttributes> keptOutput() throws IOException {
    Map<Path, BasicFileAttributes> files = FileTree.of(classes());
    Path created =
        SourceSet.buildFolderOf(compilation.project())
            .resolve("maven-status/" + CompilerExecution.PLUGIN)
            .resolve(compilation.test() ? "testCompile" : "compile")
            .resolve(stepId)
            .resolve("createdFiles.lst");
    if (cleansFirst() && Files.exists(created)) {
      new String(Files.readAllBytes(created), Charset.defaultCharset())
          .lines()
          .forEach(name -> files.remove(compilation.output().resolve(name)));
    }
    return files;
  }

  /** From 3.12.0 the plugin empties that folder. Spindle deletes its own sources in any case. */
  private Map<Path, BasicFileAttributes> keptSources() throws IOException {
    boolean holdsUsersSources =
        compilation.roots().contains(compilation.generated())
            && !compilation.generated().startsWith(SourceSet.buildFolderOf(compilation.project()));
    if (holdsUsersSources || (cleansFirst() && compilation.pluginIsAtLeast("3.12.0"))) {
      return Map.of();
    }
    Map<Path, BasicFileAttributes> files = FileTree.of(compilation.generated());
    for (Path file : List.copyOf(files.keySet())) {
      if (!file.toString().endsWith(".java") || GeneratedName.isGeneratedFile(file)) {
        files.remove(file);
      }
    }
    return files;
  }
}
