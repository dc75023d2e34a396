package dev.spindle.gradle.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;

/** Which entries of a class path Gradle moves to the module path, when it compiles a module. */
final class ModuleInference {
  private static final String DESCRIPTOR = "module-info.class";

  private ModuleInference() {}

  static boolean isModule(Path entry) {
    if (!Files.isRegularFile(entry)) {
      return Files.exists(entry.resolve(DESCRIPTOR));
    }
    try (JarFile jar = new JarFile(entry.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      Manifest manifest = jar.getManifest();
      return jar.getJarEntry(DESCRIPTOR) != null
          || (manifest != null
              && manifest.getMainAttributes().getValue("Automatic-Module-Name") != null);
    } catch (IOException noJar) {
      return false;
    }
  }
}
