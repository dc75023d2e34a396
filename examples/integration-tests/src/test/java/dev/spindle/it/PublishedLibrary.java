package dev.spindle.it;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;

/** A library's jar, the jar of its sources, and what those need to compile. */
record PublishedLibrary(Path binary, Path sources, List<Path> dependencies) {
  /** Takes the library's coordinates, and after spaces those of any further dependency. */
  static PublishedLibrary resolve(Maven maven, String coordinates) {
    List<Path> path =
        maven.resolve(
            (coordinates + " " + coordinates.split(" ", -1)[0] + ":sources").split(" ", -1));
    Path sources =
        path.stream()
            .filter(jar -> jar.toString().endsWith("-sources.jar"))
            .findFirst()
            .orElseThrow();
    Path binary = sources.resolveSibling(sources.getFileName().toString().replace("-sources", ""));
    return new PublishedLibrary(
        binary,
        sources,
        path.stream().filter(jar -> !jar.equals(sources) && !jar.equals(binary)).toList());
  }

  /** Into src, without the module declaration, which not every sources jar has. */
  void unpackSources(Project project) {
    Toolchain.unpack(
        sources,
        project,
        "src",
        name ->
            name.endsWith(".java")
                && !name.startsWith("META-INF")
                && !name.endsWith("module-info.java"));
  }
}
