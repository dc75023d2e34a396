package dev.spindle.audit.path;

import dev.spindle.audit.archive.Archive;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Quarkus's launcher has no class. It starts the jars in the folders beside it. */
public final class Quarkus {
  public static final String LAUNCHER = "quarkus-run.jar";

  static final String OWN_FOLDER = "app";

  /** In search order. The first has the classes that the build generated or changed. */
  static final List<String> FOLDERS = List.of("quarkus", OWN_FOLDER, "lib/boot", "lib/main");

  private Quarkus() {}

  /** The launcher that a path is, or is the folder of. */
  static Optional<Path> launcherOf(Path path, Archive archive, Map<String, String> manifest) {
    if (archive.isFolder()) {
      return Optional.of(path.resolve(LAUNCHER)).filter(unused -> archive.has(LAUNCHER));
    }
    boolean starts =
        path.endsWith(LAUNCHER)
            || manifest.getOrDefault("Main-Class", "").startsWith("io.quarkus.bootstrap.runner.");
    return Optional.of(path)
        .filter(unused -> starts && archive.names().noneMatch(name -> name.endsWith(".class")));
  }
}
