package dev.spindle.maven.project;

import dev.spindle.hints.build.CheckChoices;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The annotation processors that a compilation has of its own, and where Spindle's jars fit in. */
public record Processors(Artifacts artifacts, SourceSet set, CompilerExecution compilation) {
  public static final String PATHS = "annotationProcessorPaths";
  public static final List<String> PATH_OPTIONS = List.of("-processorpath", "--processor-path");

  private static final List<String> GENERATOR =
      List.of("dev.spindle.generator.SpindleProcessor", "dev.spindle.generator.AnnotationClaimer");

  /** From this release on, javac looks for processors on the class path only if asked to. */
  private static final int NO_IMPLICIT_PROCESSING = 23;

  /** Whether {@code annotationProcessorPaths} is what the compiler gets. */
  public boolean hasDeclaredPath() {
    return !compilation.configuration().child(PATHS).children().isEmpty()
        && compilation.pluginIsAtLeast("3.5")
        && pathArgument().isEmpty();
  }

  public boolean hasOwnPath() {
    return hasDeclaredPath() || pathArgument().isPresent();
  }

  public Optional<String> pathArgument() {
    return compilation.option(PATH_OPTIONS.toArray(String[]::new));
  }

  public boolean areOff() {
    return compilation.proc().equals("none");
  }

  /**
   * Where processing is off, the generator has to run alone, unless an earlier execution has run
   * it.
   */
  public boolean admitGenerator() {
    Set<Path> unprocessed = new HashSet<>(areOff() ? set.sourcesOf(compilation) : List.of());
    set.compilations().stream()
        .takeWhile(other -> !other.id().equals(compilation.id()))
        .filter(other -> !other.proc().equals("none"))
        .forEach(other -> set.sourcesOf(other).forEach(unprocessed::remove));
    return !set.hasKapt(compilation.configuration().session())
        && compilation.option("--processor-module-path").isEmpty()
        && (!areOff() || !unprocessed.isEmpty());
  }

  /** Whether a javac that is too old would get the generator, from Spindle or from the pom. */
  public boolean needRelay(boolean annotated) throws IOException {
    return compilation.needsRelay()
        && !set.sourcesOf(compilation).isEmpty()
        && (annotated || (!areOff() && include(Artifacts.GENERATOR)))
        && admitGenerator();
  }

  /** The project's own processor path, which may be its class path. */
  public List<Path> ownPath() throws IOException {
    return ownPath(ClassPath.of(set.project(), set.test()));
  }

  List<Path> ownPath(List<Path> classPath) throws IOException {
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

  /** Whether the project has put this artifact of Spindle's on the path itself. */
  public boolean include(String artifact) throws IOException {
    return ownPath().stream()
        .anyMatch(jar -> String.valueOf(jar.getFileName()).startsWith(artifact));
  }

  /** Whether the project's own Error Prone has the checks, or has flags that need them. */
  public boolean runChecks() throws IOException {
    if (compilation.errorProne().isEmpty()) {
      return false;
    }
    Set<String> named = CheckChoices.namedBy(compilation.errorProne().get());
    return include(Artifacts.CHECKS)
        || (!named.isEmpty() && !Collections.disjoint(named, artifacts.checkNames(set.project())));
  }

  /** With a first processor, javac starts to warn of every annotation that none claims. */
  public List<String> lintArguments() {
    return compilation.usesJavac()
            && compilation.arguments().stream()
                .anyMatch(argument -> argument.matches("-Xlint(:.*\\ball\\b.*)?"))
        ? List.of("-Xlint:-processing")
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
