package dev.spindle.hints.javac;

import dev.spindle.hints.BuildRecord;
import dev.spindle.project.BuildOptions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Turns a build's record into options for javac. */
public final class JavacOptions {
  /** Half-typed code should cost only the findings that depend on it. */
  private static final List<String> TOLERANT =
      List.of(
          "-XDcompilePolicy=simple",
          "--should-stop=ifError=FLOW",
          "-implicit:none",
          "-Xlint:none",
          "-nowarn");

  private JavacOptions() {}

  /** For the project's own folders, which a compilation with these must not write to. */
  public static List<String> inPlace(BuildRecord build) {
    List<String> options = withPaths(build);
    // For its own release, javac would open ct.sym in each run, and only hide internal modules.
    int ownRelease =
        Collections.indexOfSubList(
            options, List.of("--release", String.valueOf(Runtime.version().feature())));
    if (ownRelease >= 0) {
      options.set(ownRelease, "--source");
    }
    options.addAll(List.of("-d", build.classOutput()));
    if (!build.sourceOutput().isEmpty() && Files.isDirectory(Path.of(build.sourceOutput()))) {
      options.addAll(List.of("-s", build.sourceOutput()));
    }
    return options;
  }

  /** For the project's own sources, and output elsewhere. */
  public static List<String> writingTo(BuildRecord build, Path classes, Path generated) {
    List<String> options = withPaths(build);
    options.addAll(List.of("-d", classes.toString(), "-s", generated.toString()));
    return options;
  }

  private static List<String> withPaths(BuildRecord build) {
    List<String> options = common(build, UnaryOperator.identity());
    options.addAll(List.of("-encoding", build.encoding()));
    build.paths().forEach((option, entries) -> add(options, option, "", entries));
    build
        .modulePaths()
        .forEach(
            (option, modules) ->
                modules.forEach((module, entries) -> add(options, option, module + "=", entries)));
    return options;
  }

  public static List<String> common(BuildRecord build, UnaryOperator<Path> locate) {
    List<String> options = new ArrayList<>(build.options());
    options.addAll(TOLERANT);
    if (!build.declaredResourceRoots().isEmpty()) {
      options.add(
          build.declaredResourceRoots().stream()
              .map(locate)
              .map(Path::toString)
              .collect(
                  Collectors.joining(
                      File.pathSeparator, "-XD" + BuildOptions.RESOURCE_ROOTS + "=", "")));
    }
    return options;
  }

  public static void add(List<String> options, String option, String prefix, List<String> entries) {
    if (!entries.isEmpty()) {
      options.addAll(List.of(option, prefix + String.join(File.pathSeparator, entries)));
    }
  }
}
