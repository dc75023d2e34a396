package dev.spindle.checks.compilation;

import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.evidence.Libraries;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;

/** The compiled classes that a module is built with: its libraries, and its own of earlier runs. */
public final class Dependencies {
  private final Libraries libraries;

  Dependencies(JavaFileManager manager, ModuleSources module) {
    Set<Path> paths = new LinkedHashSet<>(module.earlierClasses().folders());
    module.folders().classOutput().ifPresent(paths::add);
    paths.addAll(pathsOf(StandardLocation.CLASS_PATH, manager));
    try {
      if (manager.hasLocation(StandardLocation.MODULE_PATH)) {
        for (Set<JavaFileManager.Location> modules :
            manager.listLocationsForModules(StandardLocation.MODULE_PATH)) {
          modules.forEach(location -> paths.addAll(pathsOf(location, manager)));
        }
      }
    } catch (IOException unreadable) {
      // javac has the same trouble, and reports it.
    }
    Set<String> compiled =
        module.declaredTypes().stream()
            .map(type -> type.getQualifiedName().toString())
            .collect(Collectors.toSet());
    this.libraries = Libraries.at(paths, name -> compiled.contains(Names.topLevelOf(name)));
  }

  /** Lombok's file manager cannot tell a location's paths, but its class loader can. */
  private static List<Path> pathsOf(JavaFileManager.Location location, JavaFileManager manager) {
    List<Path> paths = new ArrayList<>();
    try {
      if (manager.getClassLoader(location) instanceof URLClassLoader loader) {
        try (loader) {
          for (URL url : loader.getURLs()) {
            paths.add(Path.of(url.toURI()).normalize());
          }
        }
      }
    } catch (IOException
        | URISyntaxException
        | IllegalStateException
        | UnsupportedOperationException notOnDisk) {
      // Then there is no evidence from there.
    }
    return paths;
  }

  /** Leaves no jar open, since the compiler may live on in a daemon or an editor. */
  public <T> T ask(Function<Libraries, T> question) {
    try {
      return question.apply(libraries);
    } finally {
      libraries.release();
    }
  }
}
