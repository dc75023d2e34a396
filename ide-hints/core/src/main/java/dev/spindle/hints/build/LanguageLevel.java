package dev.spindle.hints.build;

import dev.spindle.servicefiles.Listing;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The Java that a build compiles.
 *
 * @param release the value of {@code --release}, if it has one
 * @param arguments the compiler's others
 * @param folder what their paths are relative to
 */
public record LanguageLevel(
    Jdk jdk, Optional<String> release, String source, List<String> arguments, Path folder) {
  /**
   * The options with which a new javac reads the sources as the build's does. Without a release,
   * they see all classes of the build's JDK, such as sun.misc.Unsafe, and no others.
   */
  public List<String> options() {
    Optional<List<Path>> bootClasses = pathOf("-bootclasspath", "--boot-class-path");
    if (jdk.release() == 8 && Files.exists(jdk.home().resolve(Jdk.CLASSES_OF_8))) {
      return withBootClasses(
          Stream.of(
                  jarsIn("jre/lib/endorsed", "-endorseddirs"),
                  bootClasses.orElse(jarsIn("jre/lib")),
                  jarsIn("jre/lib/ext", "-extdirs"))
              .flatMap(List::stream)
              .toList());
    }
    if (release.isPresent()) {
      return List.of("--release", atLeast8(release.get()));
    }
    if (bootClasses.isPresent()) {
      return withBootClasses(bootClasses.get());
    }
    return jdk.isOld()
        ? List.of("--source", atLeast8(source), "--system", jdk.home().toString())
        : List.of("--source", atLeast8(source));
  }

  private static List<String> withBootClasses(List<Path> path) {
    String joined =
        path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    return List.of("--source", "8", "--target", "8", "--boot-class-path", joined);
  }

  /** Those in a folder of the JDK, or in the folders that an option puts in its place. */
  private List<Path> jarsIn(String ofJdk, String... option) {
    return pathOf(option).orElse(List.of(jdk.home().resolve(ofJdk))).stream()
        .flatMap(jars -> Listing.of(jars).stream())
        .filter(file -> file.toString().endsWith(".jar"))
        .toList();
  }

  private Optional<List<Path>> pathOf(String... option) {
    return JavacArguments.valueOf(arguments, option)
        .map(path -> Stream.of(path.split(File.pathSeparator)).map(folder::resolve).toList());
  }

  private static String atLeast8(String level) {
    return level.replaceFirst("^(1\\.)?[5-8]$", "8");
  }
}
