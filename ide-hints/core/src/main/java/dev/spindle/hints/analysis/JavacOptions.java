package dev.spindle.hints.analysis;

import dev.spindle.hints.BuildRecord;
import dev.spindle.project.BuildOptions;
import dev.spindle.project.OtherLanguages;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The recorded options, turned from the project's folders to the mirror and to scratch output. */
record JavacOptions(BuildRecord build, Mirror mirror, Path classes, Path generated) {
  /** Half-typed code should cost only the findings that depend on it. */
  private static final List<String> TOLERANT =
      List.of(
          "-XDcompilePolicy=simple",
          "--should-stop=ifError=FLOW",
          "-implicit:none",
          "-Xlint:none",
          "-nowarn");

  /** For the project's own folders, which a compilation with these must not write to. */
  static List<String> inPlace(BuildRecord build) {
    List<String> options = withPaths(build);
    options.addAll(List.of("-d", build.classOutput()));
    if (!build.sourceOutput().isEmpty() && Files.isDirectory(Path.of(build.sourceOutput()))) {
      options.addAll(List.of("-s", build.sourceOutput()));
    }
    return options;
  }

  /** For the project's own sources, and output elsewhere. */
  static List<String> writingTo(BuildRecord build, Path classes, Path generated) {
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

  private static List<String> common(BuildRecord build, UnaryOperator<Path> locate) {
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

  private static void add(
      List<String> options, String option, String prefix, List<String> entries) {
    if (!entries.isEmpty()) {
      options.addAll(List.of(option, prefix + String.join(File.pathSeparator, entries)));
    }
  }

  List<String> toList() {
    List<String> options = common(build, mirror::copyOf);
    // Or the generator would make an error of each flaw, as it does where no check runs.
    options.add("-A" + BuildOptions.CHECKS_FOLLOW + "=true");
    options.addAll(
        List.of("-d", classes.toString(), "-s", generated.toString(), "-encoding", "UTF-8"));
    build
        .paths()
        .forEach(
            (option, entries) -> {
              List<String> moved = new ArrayList<>(move(entries));
              if (option.equals("--class-path")) {
                moved.addAll(
                    0,
                    build.modular() ? List.of(generated.toString()) : List.of(classes.toString()));
                moved.addAll(classesOfOtherLanguages());
              }
              add(options, option, "", moved);
            });
    build
        .modulePaths()
        .forEach(
            (option, modules) ->
                modules.forEach(
                    (module, entries) -> {
                      List<String> moved = new ArrayList<>(move(entries));
                      if (option.equals("--patch-module")) {
                        moved.add(classes.toString());
                      }
                      add(options, option, module + "=", moved);
                    }));
    return options;
  }

  /** The build's own classes are left out: they may be of sources that are gone. */
  private List<String> move(List<String> entries) {
    return entries.stream()
        .filter(entry -> isRoot(entry) || !entry.equals(build.classOutput()))
        .map(this::move)
        .toList();
  }

  private String move(String entry) {
    if (isRoot(entry)) {
      return mirror.copyOf(Path.of(entry)).toString();
    }
    return entry.equals(build.sourceOutput()) ? generated.toString() : entry;
  }

  private boolean isRoot(String entry) {
    return build.sourceRoots().contains(entry);
  }

  private List<String> classesOfOtherLanguages() {
    boolean mixed = build.roots().stream().anyMatch(OtherLanguages::hasFolderBeside);
    return mixed ? List.of(build.classOutput()) : List.of();
  }
}
