package dev.spindle.hints.analysis;

import dev.spindle.hints.BuildRecord;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The recorded options, turned from the project's folders to the mirror and to scratch output. */
record JavacOptions(BuildRecord build, Mirror mirror, Path classes, Path generated) {
  private static final List<String> OTHER_LANGUAGES = List.of("kotlin", "groovy", "scala");

  List<String> toList() {
    List<String> options = new ArrayList<>(build.options());
    options.addAll(
        List.of("-d", classes.toString(), "-s", generated.toString(), "-encoding", "UTF-8"));
    // Half-typed code should cost only the findings that depend on it.
    options.addAll(
        List.of(
            "-XDcompilePolicy=simple",
            "--should-stop=ifError=FLOW",
            "-implicit:none",
            "-Xlint:none",
            "-nowarn"));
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
              if (!moved.isEmpty()) {
                options.addAll(List.of(option, String.join(File.pathSeparator, moved)));
              }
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
                      options.addAll(
                          List.of(option, module + "=" + String.join(File.pathSeparator, moved)));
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
    boolean mixed =
        build.roots().stream()
            .anyMatch(
                root ->
                    OTHER_LANGUAGES.stream()
                        .map(root::resolveSibling)
                        .anyMatch(Files::isDirectory));
    return mixed ? List.of(build.classOutput()) : List.of();
  }
}
