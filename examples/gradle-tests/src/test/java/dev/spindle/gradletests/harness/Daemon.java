package dev.spindle.gradletests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.testing.Build;
import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The tests' end of the one process that runs their builds. It ends with its standard input. */
public final class Daemon {
  private static final Path FOLDER = Path.of("target/gradle").toAbsolutePath();
  private static final List<String> OPENED =
      List.of(
          "java.base/java.lang",
          "java.base/java.lang.invoke",
          "java.base/java.net",
          "java.base/java.nio.charset",
          "java.base/java.util",
          "java.base/java.util.concurrent.atomic",
          "java.prefs/java.util.prefs");

  private static Process process;

  private Daemon() {}

  public static synchronized Build run(Path project, List<String> arguments) {
    try {
      if (process == null || !process.isAlive()) {
        process = start();
      }
      Writer requests = process.outputWriter(UTF_8);
      requests.write(project + "\t" + String.join("\t", arguments) + "\n");
      requests.flush();
      StringBuilder output = new StringBuilder();
      BufferedReader lines = process.inputReader(UTF_8);
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.equals(DaemonMain.SUCCEEDED) || line.equals(DaemonMain.FAILED)) {
          return new Build(line.equals(DaemonMain.SUCCEEDED), output.toString());
        }
        output.append(line).append('\n');
      }
      throw new AssertionError("Gradle has ended:\n" + output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Process start() throws IOException {
    // Builds must find Spindle in the repository, as users' do.
    List<Path> classPath =
        new ArrayList<>(
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .filter(jar -> !jar.getFileName().toString().startsWith("spindle-"))
                .toList());
    classPath.addAll(ModuleStubs.write(classPath, FOLDER.resolve("stubs")));
    classPath.add(Project.locationOf(DaemonMain.class.getName()));
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    OPENED.forEach(name -> command.add("--add-opens=" + name + "=ALL-UNNAMED"));
    command.addAll(
        List.of(
            "@" + Manual.CHECKOUT.resolve(".mvn/jvm.config"),
            "-cp",
            Project.join(classPath),
            DaemonMain.class.getName(),
            FOLDER.resolve("home").toString()));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }
}
