package dev.spindle.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Makes one mistake at a time in a valid module, and sees which tools speak up. */
final class MistakeComparison {
  private MistakeComparison() {}

  /** Replaces text in a file, or creates the file if {@code from} is empty. */
  private record Mistake(String title, String file, String from, String to) {}

  private static final List<Mistake> MISTAKES =
      List.of(
          new Mistake(
              "An annotated provider is not in provides",
              "src/main/java/module-info.java",
              ",\n    s0.Provider1",
              ""),
          new Mistake(
              "A provider in provides is not annotated",
              "src/main/java/s0/Provider1.java",
              "package s0;\n@",
              "package s0;\n//"),
          new Mistake(
              "ServiceLoader.load without uses",
              "src/main/java/module-info.java",
              "uses s0.Service;",
              ""),
          new Mistake(
              "A typo in a hand-written service file",
              "target/classes/META-INF/services/java.lang.Runnable",
              "",
              "s0.Mian\n"));

  static void run(Report report) throws IOException {
    List<Tool> tools = List.copyOf(EnumSet.complementOf(EnumSet.of(Tool.NONE)));
    report.table(
        "Mistakes that draw a warning or an error",
        Stream.concat(Stream.of(""), tools.stream().map(tool -> tool.title))
            .toArray(String[]::new));
    Map<Tool, Long> withoutMistake = new EnumMap<>(Tool.class);
    for (Tool tool : tools) {
      withoutMistake.put(tool, complaints(module(tool), tool));
    }
    for (Mistake mistake : MISTAKES) {
      StringJoiner row = new StringJoiner(" | ").add(mistake.title());
      for (Tool tool : tools) {
        Workload workload = module(tool);
        make(mistake, workload.folder.resolve(mistake.file()));
        row.add(complaints(workload, tool) > withoutMistake.getOrDefault(tool, 0L) ? "yes" : "no");
      }
      report.row("%s", row);
    }
  }

  private static Workload module(Tool tool) throws IOException {
    return new Workload("mistakes", tool)
        .inMavenLayout()
        .withProviders(1, 2, unused -> "")
        .withModule(1, 2, true)
        .add(
            "s0/Main.java",
            "package s0;\npublic class Main { Object all = java.util.ServiceLoader.load(Service.class); }\n");
  }

  private static void make(Mistake mistake, Path file) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    String text = mistake.from().isEmpty() ? "" : Files.readString(file);
    if (!text.contains(mistake.from())) {
      throw new IllegalStateException(file + " lacks " + mistake.from());
    }
    Files.writeString(
        file, text.isEmpty() ? mistake.to() : text.replace(mistake.from(), mistake.to()));
  }

  private static long complaints(Workload workload, Tool tool) throws IOException {
    String output =
        tool == Tool.SPINDLE
            ? workload.attempt(ErrorProne.WITH_CHECKS, ErrorProne.options(ErrorProne.onlySpindle()))
            : workload.attempt(List.of(), List.of("-sourcepath", "src/main/java"));
    return output
        .lines()
        .filter(line -> line.contains("warning: ") || line.contains("error: "))
        .count();
  }
}
