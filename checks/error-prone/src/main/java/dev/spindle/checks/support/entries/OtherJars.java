package dev.spindle.checks.support.entries;

import dev.spindle.audit.evidence.Libraries;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ServiceFileContent;
import dev.spindle.project.BuildOptions;
import dev.spindle.project.SourceRoots;
import dev.spindle.servicefiles.ExactNames;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Finds a class among the dependencies, also where a module does not read it. */
public record OtherJars(JavacCompilation compilation, ModuleSources module) {

  boolean mayHold(String binaryName) {
    return holding(binaryName).isPresent()
        || !compilation.flags().path(BuildOptions.UNBUILT).isEmpty();
  }

  /** The jar or folder that has the class, unless that is the project's own. */
  public Optional<Path> holding(String binaryName) {
    if (!SourceVersion.isName(binaryName, SourceVersion.RELEASE_8)
        || module.findClass(binaryName).flatMap(compilation::path).isPresent()
        || new OtherSources(compilation, module).mayDefine(binaryName)) {
      return Optional.empty();
    }
    JavaFileManager manager = compilation.fileManager();
    try {
      List<JavaFileManager.Location> locations =
          new ArrayList<>(List.of(StandardLocation.CLASS_PATH));
      if (manager.hasLocation(StandardLocation.MODULE_PATH)) {
        manager.listLocationsForModules(StandardLocation.MODULE_PATH).forEach(locations::addAll);
      }
      for (JavaFileManager.Location location : locations) {
        JavaFileObject file =
            manager.getJavaFileForInput(location, binaryName, JavaFileObject.Kind.CLASS);
        Optional<Path> container = file == null ? Optional.empty() : containerOf(file, binaryName);
        if (container.isPresent() && !container.equals(module.folders().classOutput())) {
          return container;
        }
      }
    } catch (IOException unreadable) {
      // javac has the same trouble, and reports it.
    }
    return Libraries.pathHolding(binaryName, compilation.flags().path(BuildOptions.RUNTIME_PATH));
  }

  private static Optional<Path> containerOf(JavaFileObject file, String binaryName) {
    String uri = file.toUri().getRawSchemeSpecificPart();
    if (file.toUri().isOpaque() && uri.contains("!/")) {
      return Optional.of(Path.of(URI.create(uri.substring(0, uri.lastIndexOf("!/")))));
    }
    // A disk that ignores case would find a class that the JVM rejects.
    return SourceRoots.pathOf(file)
        .flatMap(
            path ->
                SourceRoots.of(
                        path, binaryName.substring(0, Math.max(binaryName.lastIndexOf('.'), 0)))
                    .filter(root -> new ExactNames().exists(root, path)));
  }

  /** Whether the jar or folder provides the class by itself on the module path. */
  public static boolean provides(Path container, String service, String provider) {
    if (Files.isDirectory(container) && !Files.exists(container.resolve("module-info.class"))) {
      return ServiceFileContent.read(container.resolve(ServiceFileFormat.FOLDER).resolve(service))
          .lines()
          .stream()
          .anyMatch(line -> line.entry().equals(provider));
    }
    try {
      return ModuleFinder.of(container).findAll().stream()
          .flatMap(found -> found.descriptor().provides().stream())
          .anyMatch(
              directive ->
                  directive.service().equals(service) && directive.providers().contains(provider));
    } catch (FindException noModule) {
      return false;
    }
  }
}
