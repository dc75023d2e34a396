package dev.spindle.checks.callsites;

import dev.spindle.checks.compilation.Compilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ServiceFile;
import dev.spindle.model.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** The JDBC drivers that ServiceLoader would find, in the project and in its dependencies. */
final class DiscoveredDrivers {
  private static final String DRIVER = "java.sql.Driver";
  private static final String FILE = ServiceFileFormat.FOLDER + "/" + DRIVER;

  private final Compilation compilation;
  private final Set<String> inDependencies = new HashSet<>();

  DiscoveredDrivers(Compilation compilation) {
    this.compilation = compilation;
    if (compilation.fileManager() instanceof StandardJavaFileManager manager) {
      for (StandardLocation location :
          List.of(StandardLocation.CLASS_PATH, StandardLocation.MODULE_PATH)) {
        if (manager.hasLocation(location)) {
          manager.getLocationAsPaths(location).forEach(this::read);
        }
      }
    }
  }

  boolean contains(String binaryName, ModuleSources module) {
    return inDependencies.contains(binaryName)
        || module.findClass(binaryName).stream()
            .flatMap(type -> compilation.moduleOf(type).providers().in(type).stream())
            .anyMatch(provider -> provider.service().getQualifiedName().contentEquals(DRIVER));
  }

  private void read(Path entry) {
    if (Files.isDirectory(entry)) {
      add(ServiceFile.read(entry.resolve(FILE)));
      return;
    }
    try (FileSystem jar = FileSystems.newFileSystem(entry)) {
      add(ServiceFile.read(jar.getPath(FILE)));
    } catch (IOException | ProviderNotFoundException notAJar) {
      // javac itself speaks up about a broken entry of a path.
    }
  }

  private void add(ServiceFile file) {
    file.lines().forEach(line -> inDependencies.add(line.entry()));
  }
}
