package dev.spindle.maven.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The annotation processors that a compilation has of its own, and where the generator fits in. */
public record Processors(SourceSet set, Compilation compilation) {
  private static final List<String> GENERATOR =
      List.of("dev.spindle.generator.SpindleProcessor", "dev.spindle.generator.AnnotationClaimer");

  /** From this release on, javac looks for processors on the class path only if asked to. */
  private static final int NO_IMPLICIT_PROCESSING = 23;

  static boolean isSpindle(Configuration path) {
    return path.child("groupId").text().filter(Artifacts.GROUP::equals).isPresent();
  }

  public boolean hasDeclaredPath() {
    return compilation.configuration().child("annotationProcessorPaths").dom().getChildCount() > 0;
  }

  public boolean hasOwnPath() {
    return hasDeclaredPath() || pathArgument().isPresent();
  }

  /** Whether the pom has one of these artifacts of Spindle's on the path already. */
  public boolean declares(String... artifacts) {
    return compilation.configuration().child("annotationProcessorPaths").children().stream()
        .filter(Processors::isSpindle)
        .anyMatch(
            path ->
                path.child("artifactId").text().filter(List.of(artifacts)::contains).isPresent());
  }

  private Optional<String> pathArgument() {
    return compilation.option("-processorpath", "--processor-path");
  }

  public boolean areOff() {
    return compilation.proc().equals("none");
  }

  /** Where processing is off for all of the sources, the generator alone has to run after all. */
  public boolean admitGenerator() throws IOException {
    return !set.hasKapt(compilation.configuration().session())
        && compilation.option("--processor-module-path").isEmpty()
        && (!areOff()
            || set.compilations().stream().allMatch(other -> other.proc().equals("none")));
  }

  /** The project's own processor path, which may be its class path. */
  public List<Path> ownPath(Artifacts artifacts, List<Path> classPath) throws IOException {
    if (pathArgument().isPresent()) {
      return Stream.of(pathArgument().get().split(File.pathSeparator))
          .map(compilation.configuration()::path)
          .toList();
    }
    if (hasDeclaredPath()) {
      return artifacts.ofProcessors(compilation.configuration());
    }
    boolean asked =
        !compilation.proc().isEmpty()
            || !ownNames().isEmpty()
            || compilation.arguments().stream().anyMatch(argument -> argument.startsWith("-A"));
    // javac finds its plugins there in any case.
    return compilation.errorProne().isPresent()
            || (!areOff() && (asked || compilation.jdk().release() < NO_IMPLICIT_PROCESSING))
        ? classPath
        : List.of();
  }

  /** None if they are discovered. */
  public List<String> ownNames() {
    return compilation
        .option("-processor")
        .map(names -> List.of(names.split(",", -1)))
        .orElse(compilation.configuration().list("annotationProcessors"));
  }

  public List<String> namesWithGenerator() {
    if (areOff()) {
      return GENERATOR;
    }
    return ownNames().isEmpty()
        ? List.of()
        : Stream.concat(ownNames().stream(), GENERATOR.stream()).distinct().toList();
  }
}
