package dev.spindle.hints.mirror;

import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.javac.JavacOptions;
import dev.spindle.project.BuildOptions;
import dev.spindle.project.OtherLanguages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The recorded options, turned from the project's folders to the mirror and to scratch output. */
record MirrorOptions(BuildRecord build, Mirror mirror, Path classes, Path generated) {
  List<String> toList() {
    List<String> options = JavacOptions.common(build, mirror::copyOf);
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
              JavacOptions.add(options, option, "", moved);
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
                      JavacOptions.add(options, option, module + "=", moved);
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
