package dev.spindle.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A generated project under target, and the processes that run on it. */
final class Workload {
  final Path folder;
  private final Tool tool;
  private final List<String> files = new ArrayList<>();
  private boolean modular;
  private String sources = "src";
  private String classes = "out";

  Workload(String name, Tool tool) throws IOException {
    this.folder = Path.of("target", "workloads", name + "-" + tool).toAbsolutePath();
    this.tool = tool;
    delete(folder);
  }

  /** Some processors only find module-info.java where Maven keeps it. Call this first. */
  Workload inMavenLayout() {
    sources = "src/main/java";
    classes = "target/classes";
    return this;
  }

  /** Services in packages of their own, each with its share of the providers. */
  Workload withProviders(int services, int providers, IntFunction<String> serviceAnnotation)
      throws IOException {
    for (int s = 0; s < services; s++) {
      add(
          "s" + s + "/Service.java",
          "package s%d;\n%s\npublic interface Service { String name(); }\n"
              .formatted(s, serviceAnnotation.apply(s)));
    }
    for (int p = 0; p < providers; p++) {
      add(
          "s%d/Provider%d.java".formatted(p % services, p),
          "package s%d;\n%s\npublic final class Provider%d implements Service {\n  @Override\n  public String name() { return \"p%3$d\"; }\n}\n"
              .formatted(p % services, tool.annotation("Service"), p));
    }
    return this;
  }

  /** Makes it a module that provides all of them. */
  Workload withModule(int services, int providers, boolean uses) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "module bench {\n"
                + (tool == Tool.NONE ? "" : "  requires static " + tool.module() + ";\n"));
    for (int s = 0; s < services; s++) {
      StringJoiner names = new StringJoiner(",\n    ");
      for (int p = s; p < providers; p += services) {
        names.add("s" + s + ".Provider" + p);
      }
      text.append("  exports s%d;\n  provides s%1$d.Service with %s;\n".formatted(s, names));
      text.append(uses ? "  uses s" + s + ".Service;\n" : "");
    }
    modular = true;
    return add("module-info.java", text + "}\n");
  }

  Workload add(String file, String text) throws IOException {
    Path path = folder.resolve(sources).resolve(file);
    Files.createDirectories(path.resolveSibling(""));
    Files.writeString(path, text);
    if (!files.contains(sources + "/" + file)) {
      files.add(sources + "/" + file);
    }
    return this;
  }

  /** Compiles from nothing in a new JVM, and returns the seconds that took. */
  double compile(List<Path> moreProcessors, List<String> options)
      throws IOException, InterruptedException {
    delete(folder.resolve(classes));
    delete(folder.resolve("gen"));
    List<String> arguments = javacArguments(moreProcessors, options);
    long start = System.nanoTime();
    run("javac", arguments);
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * Compiles over what is in the output, and returns what javac printed, whether or not it failed.
   */
  String attempt(List<Path> moreProcessors, List<String> options) throws IOException {
    Process javac = start("javac", javacArguments(moreProcessors, options));
    return new String(javac.getInputStream().readAllBytes(), UTF_8);
  }

  private List<String> javacArguments(List<Path> moreProcessors, List<String> options)
      throws IOException {
    Files.createDirectories(folder.resolve("gen"));
    Files.write(folder.resolve("files.txt"), files);
    List<Path> processors =
        Stream.concat(tool.processor().stream(), moreProcessors.stream()).toList();
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(
        processors.isEmpty() ? List.of("-proc:none") : List.of("-processorpath", join(processors)));
    if (tool != Tool.NONE) {
      arguments.addAll(List.of(modular ? "--module-path" : "--class-path", join(tool.library())));
    }
    arguments.addAll(List.of("-d", classes, "-s", "gen", "@files.txt"));
    return arguments;
  }

  /** Runs a tool of this JDK, and returns what it printed. */
  String run(String name, List<String> arguments) throws IOException, InterruptedException {
    Process process = start(name, arguments);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(name + " failed in " + folder + ":\n" + output);
    }
    return output;
  }

  private Process start(String name, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, jdkTool(name));
    return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
  }

  static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
