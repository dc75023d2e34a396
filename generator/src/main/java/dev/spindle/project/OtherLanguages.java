package dev.spindle.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;

/** The languages whose classes share an output folder with Java's, but that javac does not see. */
public final class OtherLanguages {
  /** The ending of each one's files, by the name of its folder beside {@code java}. */
  public static final Map<String, String> ENDINGS =
      Map.of("kotlin", ".kt", "groovy", ".groovy", "scala", ".scala");

  private OtherLanguages() {}

  /** Whether there are such sources in some source roots, or a folder for them beside one. */
  public static boolean areAmong(Collection<Path> roots) {
    return roots.stream().anyMatch(root -> hasFolderBeside(root) || hasSources(root));
  }

  public static boolean isJava(Path file) {
    return file.toString().endsWith(".java");
  }

  /** Whether it is a source of Java or of one of these. */
  public static boolean isSourceOfAny(Path file) {
    String name = file.toString();
    return name.endsWith(".java") || ENDINGS.values().stream().anyMatch(name::endsWith);
  }

  /** Whether kapt has run the processors for an output folder of Maven's or Gradle's. */
  public static boolean hasKaptStubs(Path classes) {
    return Files.isDirectory(classes.resolveSibling("kaptStubs"))
        || Files.isDirectory(classes.resolve("../../../tmp/kapt3").normalize());
  }

  public static boolean hasFolderBeside(Path root) {
    return ENDINGS.keySet().stream().map(root::resolveSibling).anyMatch(Files::isDirectory);
  }

  private static boolean hasSources(Path root) {
    try (Stream<Path> files = Files.walk(root)) {
      return files.anyMatch(file -> ENDINGS.values().stream().anyMatch(file.toString()::endsWith));
    } catch (IOException | UncheckedIOException absent) {
      return false;
    }
  }
}
