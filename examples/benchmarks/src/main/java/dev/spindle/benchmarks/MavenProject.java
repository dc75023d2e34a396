package dev.spindle.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A Maven build under target, which a benchmark writes and times. */
final class MavenProject {
  static final Path CHECKOUT = Path.of("..", "..").toAbsolutePath().normalize();

  final Path folder;

  MavenProject(String name) throws IOException {
    this.folder = Path.of("target", "maven", name).toAbsolutePath();
    Workload.delete(folder);
    // Or Maven would take the checkout's own.
    write(".mvn/jvm.config", "");
  }

  static String pom(String content) {
    return "<project><modelVersion>4.0.0</modelVersion>" + content + "</project>\n";
  }

  /** The properties and the build of a pom, with the plugin as the README has it or without. */
  static String build(int release, boolean withPlugin) throws IOException {
    return """
        <properties><maven.compiler.release>%d</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
        <build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>%s</plugins></build>
        """
        .formatted(release, withPlugin ? snippet("README.md") : "");
  }

  /** The first XML of a page of the manual. */
  static String snippet(String document) throws IOException {
    return Files.readString(CHECKOUT.resolve(document))
        .split("```xml\n", -1)[1]
        .split("```", -1)[0];
  }

  void write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).resolveSibling(""));
    Files.writeString(folder.resolve(file), text);
  }

  /** The seconds from starting Maven to its end. */
  double time(String arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "--batch-mode",
                "-Dmaven.repo.local=" + System.getProperty("maven.repo.local")));
    command.addAll(List.of(arguments.split(" ", -1)));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
    builder.environment().put("SPINDLE_HOME", folder.resolveSibling("home").toString());
    long start = System.nanoTime();
    Process maven = builder.start();
    String output = new String(maven.getInputStream().readAllBytes(), UTF_8);
    if (maven.waitFor() != 0) {
      throw new IllegalStateException("Maven failed in " + folder + ":\n" + output);
    }
    if (output.contains("Spindle could not")) {
      throw new IllegalStateException("Spindle did not do its work in " + folder + ":\n" + output);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
