package dev.spindle.checks.support.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.tools.javac.code.Symbol.ModuleSymbol;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.model.Hierarchy;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.util.Collections;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The JDBC drivers that ServiceLoader would find, in the project and in its dependencies. */
public record DiscoveredDrivers(JavacCompilation compilation) {
  private static final String DRIVER = "java.sql.Driver";

  public boolean contains(TypeElement type) {
    ModuleSources home = compilation.moduleOf(type);
    return home.providers().in(type).stream()
            .anyMatch(provider -> provider.service().getQualifiedName().contentEquals(DRIVER))
        || (Hierarchy.isSubtype(type.asType(), DRIVER)
            && isListed(
                compilation.binaryName(type), ((ModuleSymbol) home.element()).classLocation));
  }

  /** javac lists no folder of a jar that is not a package, but a class loader finds the files. */
  private boolean isListed(String binaryName, JavaFileManager.@Nullable Location location) {
    if (!(compilation
            .fileManager()
            .getClassLoader(Objects.requireNonNullElse(location, StandardLocation.CLASS_PATH))
        instanceof URLClassLoader loader)) {
      return false;
    }
    try (loader) {
      for (URL file :
          Collections.list(loader.findResources(ServiceFileFormat.FOLDER + "/" + DRIVER))) {
        if (ServiceFileFormat.parse(read(file)).stream()
            .anyMatch(line -> line.entry().equals(binaryName))) {
          return true;
        }
      }
      return false;
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static String read(URL file) throws IOException {
    URLConnection connection = file.openConnection();
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
