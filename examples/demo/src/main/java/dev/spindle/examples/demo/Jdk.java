package dev.spindle.examples.demo;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs this JDK's javac and java in a folder, with the jars of the toolchain folder. */
record Jdk(Path folder, Path toolchain) {
  private static final List<String> JAVAC_PACKAGES =
      List.of(
          "api", "code", "comp", "file", "main", "model", "parser", "processing", "tree", "util");

  String javac(List<String> files, String errorProneFlags, boolean shouldSucceed)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>();
    for (String name : JAVAC_PACKAGES) {
      arguments.add("-J--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED");
    }
    arguments.addAll(
        List.of(
            "-XDcompilePolicy=simple",
            "--should-stop=ifError=FLOW",
            "-Xplugin:ErrorProne" + errorProneFlags,
            "--processor-path",
            jars(),
            "--module-path",
            toolchain.resolve("spindle-annotations.jar").toAbsolutePath().toString(),
            "-d",
            "out",
            "-s",
            "generated"));
    arguments.addAll(files);
    return run("javac", arguments, shouldSucceed);
  }

  String java(String... arguments) throws IOException, InterruptedException {
    return run("java", List.of(arguments), true);
  }

  String audit(boolean shouldSucceed, String... arguments)
      throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of("-jar", "spindle-audit.jar"));
    all.addAll(List.of(arguments));
    return run("java", all, shouldSucceed);
  }

  private String jars() throws IOException {
    try (Stream<Path> jars = Files.list(toolchain.toAbsolutePath())) {
      return jars.map(Path::toString).sorted().collect(Collectors.joining(File.pathSeparator));
    }
  }

  private String run(String tool, List<String> arguments, boolean shouldSucceed)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
    if ((process.waitFor() == 0) != shouldSucceed) {
      throw new IllegalStateException(
          tool + " exited with " + process.exitValue() + ":\n" + output);
    }
    return output;
  }
}
