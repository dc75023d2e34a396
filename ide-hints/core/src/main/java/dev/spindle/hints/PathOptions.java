package dev.spindle.hints;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The options of the checks whose value is a path, among Error Prone's flags. */
public final class PathOptions {
  private PathOptions() {}

  /** None for an empty path. */
  public static List<String> flagsOf(String name, Collection<Path> entries) {
    return entries.isEmpty()
        ? List.of()
        : List.of(
            entries.stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator, startOf(name), "")));
  }

  public static List<Path> among(List<String> flags, String name) {
    return flags.stream()
        .filter(flag -> flag.startsWith(startOf(name)))
        .flatMap(
            flag -> Stream.of(flag.substring(startOf(name).length()).split(File.pathSeparator)))
        .map(Path::of)
        .toList();
  }

  private static String startOf(String name) {
    return "-XepOpt:" + name + "=";
  }
}
