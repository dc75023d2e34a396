package dev.spindle.maven.extension;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.hints.build.RealPaths;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.Phases;
import dev.spindle.maven.project.Processors;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.project.JavaText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Replaces Maven 3.8's default compiler plugin where that cannot compile a module at all. */
final class CompilerVersion {
  static final String DEFAULT = "3.1";
  static final String NEWER = "3.16.0";

  private static final Pattern REQUIRES_LIBRARY =
      Pattern.compile("\\brequires\\s++(?:(?:static|transitive)\\s++)*+(?!java\\.|jdk\\.)");

  private CompilerVersion() {}

  static Optional<Plugin> mavensDefaultIn(MavenProject project) {
    return Optional.ofNullable(project.getPlugin(CompilerExecution.PLUGIN_KEY))
        .filter(
            plugin ->
                DEFAULT.equals(plugin.getVersion()) && !isFromPom(plugin.getLocation("version")));
  }

  static boolean mayBeReplacedIn(MavenProject project) {
    Plugin plugin = project.getPlugin(CompilerExecution.PLUGIN_KEY);
    return plugin != null
        && (DEFAULT.equals(plugin.getVersion()) || NEWER.equals(plugin.getVersion()));
  }

  private static boolean isFromPom(@Nullable InputLocation location) {
    return location != null && location.getLineNumber() > 0;
  }

  /** Whether the default fails on one of these compilations. */
  static boolean failsOn(SourceSet set, boolean annotated) throws IOException {
    for (CompilerExecution compilation : set.compilations()) {
      List<Path> sources = set.sourcesOf(compilation);
      // It knows neither a processor path, where Error Prone would be, nor "release". A module with
      // annotations has never been built without them.
      Configuration pom = compilation.configuration();
      boolean needsParameter =
          (!pom.child(Processors.PATHS).children().isEmpty()
                  && (annotated || compilation.errorProne().isPresent()))
              || (annotated
                  && pom.text("release", "maven.compiler.release")
                      .filter(release -> !release.equals(compilation.source()))
                      .isPresent());
      if ((!sources.isEmpty() || mayGenerateSources(set.project()))
          && (needsParameter
              || lacksLevel(compilation, "source", "testSource")
              || lacksLevel(compilation, "target", "testTarget")
              || compilation.configuration().flag("enablePreview", "maven.compiler.enablePreview")
              || needsModulePath(sources))) {
        return true;
      }
    }
    return false;
  }

  /** None of Maven's own plugins adds a source root. */
  private static boolean mayGenerateSources(MavenProject project) {
    return project.getBuildPlugins().stream()
        .filter(
            plugin ->
                !List.of(Artifacts.GROUP, "org.apache.maven.plugins").contains(plugin.getGroupId()))
        .flatMap(plugin -> plugin.getExecutions().stream())
        .anyMatch(execution -> !Phases.isLate(execution, true));
  }

  /** It ignores {@code release}, and asks for Java 5, which javac has refused since 9. */
  private static boolean lacksLevel(CompilerExecution compilation, String name, String ofTests) {
    return compilation.jdk().release() > 8 && compilation.declaredLevel(name, ofTests).isEmpty();
  }

  private static boolean needsModulePath(List<Path> sources) throws IOException {
    for (Path source : sources) {
      if (source.endsWith("module-info.java")
          && REQUIRES_LIBRARY
              .matcher(JavaText.codeOf(Files.readString(source, ISO_8859_1)))
              .find()) {
        return true;
      }
    }
    return false;
  }

  /** A folder of generated sources that may hold the user's files. A newer plugin empties it. */
  static Optional<Path> endangeredIn(List<CompilerExecution> compilations) {
    List<Path> roots = compilations.stream().flatMap(one -> one.roots().stream()).toList();
    return compilations.stream()
        .filter(
            one ->
                !RealPaths.isInside(one.generated(), SourceSet.buildFolderOf(one.project()))
                    || roots.stream().anyMatch(root -> RealPaths.isInside(root, one.generated())))
        .map(CompilerExecution::generated)
        .findFirst();
  }
}
