package dev.spindle.benchmarks;

import dev.spindle.benchmarks.Samples.Measurement;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Maven on the published sources of real libraries, with the plugin and without it. */
final class LibraryBenchmark {
  private static final int ROUNDS = 11;
  private static final String CLEAN = "clean compile";

  /**
   * One library, whose sources jar the pom copies.
   *
   * @param unrelated a source that has nothing to do with services, and has a {@code toString}
   */
  private record Library(String artifact, List<String> dependencies, String unrelated) {}

  private static final List<Library> LIBRARIES =
      List.of(
          new Library(
              "jackson-databind",
              List.of(
                  "com.fasterxml.jackson.core:jackson-core:2.19.1",
                  "com.fasterxml.jackson.core:jackson-annotations:2.19.1"),
              "com/fasterxml/jackson/databind/deser/SettableAnyProperty.java"),
          new Library(
              "p6spy",
              List.of("org.slf4j:slf4j-api:2.0.17"),
              "com/p6spy/engine/common/Value.java"));

  private LibraryBenchmark() {}

  static void run(Report report) throws IOException, InterruptedException {
    for (Library library : LIBRARIES) {
      Map<String, Measurement> clean = new LinkedHashMap<>();
      Map<String, Measurement> edited = new LinkedHashMap<>();
      for (boolean withPlugin : List.of(false, true)) {
        MavenProject project = unpack(library, withPlugin);
        // The first build downloads, and the second archives the classes of the checks' JVM.
        project.time(CLEAN);
        project.time(CLEAN);
        String label = withPlugin ? "with the plugin" : "without Spindle";
        clean.put(label, () -> project.time("--offline " + CLEAN));
        edited.put(
            label,
            () -> {
              edit(project.folder.resolve("src/main/java").resolve(library.unrelated()));
              return project.time("--offline compile");
            });
      }
      report.compare(
          "mvn clean compile of " + library.artifact(),
          "s",
          Samples.interleaved(ROUNDS, clean),
          false);
      report.compare(
          "mvn compile of %s, after an edit of an unrelated method".formatted(library.artifact()),
          "s",
          Samples.interleaved(ROUNDS, edited),
          false);
    }
  }

  private static void edit(Path source) throws IOException {
    String text = Files.readString(source);
    String method = "public String toString() {";
    if (!text.contains(method)) {
      throw new IllegalStateException(source + " has no " + method);
    }
    Files.writeString(source, text.replace(method, method + " System.nanoTime();"));
  }

  private static MavenProject unpack(Library library, boolean withPlugin) throws IOException {
    MavenProject project = new MavenProject(library.artifact() + "-" + withPlugin);
    Path jar = Path.of("target", "peers", library.artifact() + "-sources.jar");
    try (FileSystem sources = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.walk(sources.getPath("/"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (file.toString().endsWith(".java")) {
          project.write("src/main/java" + file, Files.readString(file));
        } else if (file.startsWith("/META-INF/services")) {
          project.write("src/main/resources" + file, Files.readString(file));
        }
      }
    }
    String dependencies =
        library.dependencies().stream()
            .map(
                one ->
                    one.replaceFirst(
                        "(.*):(.*):(.*)",
                        "<dependency><groupId>$1</groupId><artifactId>$2</artifactId><version>$3</version></dependency>"))
            .collect(Collectors.joining());
    project.write(
        "pom.xml",
        MavenProject.pom(
            "<groupId>bench</groupId><artifactId>%s</artifactId><version>1</version><dependencies>%s</dependencies>%s"
                .formatted(library.artifact(), dependencies, MavenProject.build(8, withPlugin))));
    return project;
  }
}
