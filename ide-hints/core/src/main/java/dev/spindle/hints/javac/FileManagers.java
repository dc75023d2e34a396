package dev.spindle.hints.javac;

import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.build.JavacArguments;
import dev.spindle.servicefiles.Listing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Opens javac's view of the files, with what no option can say. */
public final class FileManagers {
  /** By the home of a JDK. They stay open, since each has a class loader of its own. */
  private static final Map<String, FileSystem> IMAGES = new ConcurrentHashMap<>();

  private FileManagers() {}

  public static StandardJavaFileManager open(
      BuildRecord build, DiagnosticListener<JavaFileObject> listener, Charset encoding)
      throws IOException {
    StandardJavaFileManager manager =
        ToolProvider.getSystemJavaCompiler().getStandardFileManager(listener, null, encoding);
    // Or javac would start the plugins on the class path, and leave its jars open.
    manager.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
    Optional<String> system = JavacArguments.valueOf(build.options(), "--system");
    // Below source 9 javac ignores that option, and would take its own JDK's classes.
    if (system.isPresent()
        && !system.get().equals("none")
        && JavacArguments.valueOf(build.options(), "--source").equals(Optional.of("8"))) {
      manager.setLocationFromPaths(
          StandardLocation.PLATFORM_CLASS_PATH,
          Listing.of(
              IMAGES.computeIfAbsent(system.get(), FileManagers::imageOf).getPath("/modules")));
    }
    return manager;
  }

  private static FileSystem imageOf(String home) {
    try {
      return FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", home));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
