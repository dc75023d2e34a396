package dev.spindle.maven.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.codehaus.plexus.languages.java.jpms.LocationManager;
import org.codehaus.plexus.languages.java.jpms.ResolvePathsRequest;

/**
 * A class path, split as the compiler plugin splits it for a module.
 *
 * @param patches for a module, the folders that are compiled as a part of it
 * @param options that go with the split
 */
record ModulePaths(
    List<Path> classPath,
    List<Path> modulePath,
    Map<String, List<Path>> patches,
    List<String> options) {

  /**
   * Splits the class path of a compilation.
   *
   * @param declaration that among its sources, if any
   * @param host the compiled module that its sources belong to if they declare none
   */
  static ModulePaths of(
      CompilerExecution compilation, List<Path> path, Optional<Path> declaration, Path host) {
    Path compiled = host.resolve("module-info.class");
    boolean joinsHost =
        declaration.isEmpty()
            && hasModules(compilation)
            && Files.exists(compiled)
            && (compilation.test() || !compilation.output().equals(compilation.classes()));
    if (declaration.isEmpty() && !joinsHost) {
      return new ModulePaths(path, List.of(), Map.of(), List.of());
    }
    boolean versioned = !compilation.output().equals(compilation.classes());
    List<Path> dependencies =
        path.stream()
            .filter(Files::exists)
            .filter(
                entry ->
                    compilation.test()
                        ? !entry.equals(compilation.classes()) && !(joinsHost && entry.equals(host))
                        : !entry.equals(host))
            .toList();
    try {
      var result =
          new LocationManager()
              .resolvePaths(
                  ResolvePathsRequest.ofPaths(dependencies)
                      .setIncludeStatic(true)
                      .setMainModuleDescriptor(declaration.orElse(compiled)));
      String name = result.getMainModuleDescriptor().name();
      List<Path> modules = new ArrayList<>(result.getModulepathElements().keySet());
      List<Path> rest = List.copyOf(result.getClasspathElements());
      if (!joinsHost) {
        return new ModulePaths(
            rest, modules, versioned ? Map.of(name, List.of(host)) : Map.of(), List.of());
      }
      modules.add(0, host);
      List<Path> patch = new ArrayList<>(List.of(host));
      compilation.roots().stream().filter(Files::isDirectory).forEach(patch::add);
      if (!patch.contains(compilation.generated())) {
        patch.add(compilation.generated());
      }
      return new ModulePaths(
          rest,
          modules,
          Map.of(name, patch),
          compilation.test() ? List.of("--add-reads", name + "=ALL-UNNAMED") : List.of());
    } catch (IOException | RuntimeException unparsable) {
      // javac will say what is wrong with the declaration, and better.
      return new ModulePaths(path, List.of(), Map.of(), List.of());
    }
  }

  private static boolean hasModules(CompilerExecution compilation) {
    return !compilation.release().orElse(compilation.source()).equals("8")
        && !compilation.configuration().textOr("useModulePath", "").equals("false");
  }
}
