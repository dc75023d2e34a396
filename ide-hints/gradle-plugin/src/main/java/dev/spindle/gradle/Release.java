package dev.spindle.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ModuleDependency;

/** The release of Spindle that this plugin belongs to. */
final class Release {
  private static final String VERSION = readVersion();

  private Release() {}

  static ModuleDependency dependency(Project project, String artifact) {
    return (ModuleDependency)
        project.getDependencies().create("dev.spindle:" + artifact + ":" + VERSION);
  }

  private static String readVersion() {
    try (InputStream in =
        Objects.requireNonNull(Release.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
