package dev.spindle.benchmarks;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What it takes to run Error Prone in javac. */
final class ErrorProne {
  static final List<Path> ALONE = Tool.jars("error_prone_core dataflow-errorprone");
  static final List<Path> WITH_CHECKS =
      Tool.jars(
          "error_prone_core dataflow-errorprone spindle-checks spindle-generator spindle-annotations");

  private ErrorProne() {}

  static List<String> options(String flags, String... more) {
    List<String> options = new ArrayList<>(List.of(more));
    for (String name : "api code comp file main model parser processing tree util".split(" ", -1)) {
      options.add("-J--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED");
    }
    options.addAll(
        List.of(
            "-XDcompilePolicy=simple",
            "--should-stop=ifError=FLOW",
            ("-Xplugin:ErrorProne " + flags).trim()));
    return options;
  }

  /** Flags that leave Spindle's default checks on, and no other. */
  static String onlySpindle() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Tool.jars("spindle-checks").get(0))) {
      return Files.readAllLines(
              jar.getPath("META-INF/services/com.google.errorprone.bugpatterns.BugChecker"))
          .stream()
          .filter(
              line ->
                  !line.startsWith("#")
                      && !line.endsWith("SpindleMigration")
                      && !line.endsWith("RedundantDriverLoad"))
          .map(line -> line.substring(line.lastIndexOf('.') + 1))
          .collect(Collectors.joining(" -Xep:", "-XepDisableAllChecks -Xep:", ""));
    }
  }
}
