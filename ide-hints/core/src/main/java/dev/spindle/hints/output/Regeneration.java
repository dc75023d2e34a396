package dev.spindle.hints.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.hints.build.BuildState;
import dev.spindle.hints.build.RealPaths;
import dev.spindle.model.GeneratedName;
import dev.spindle.servicefiles.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Has a build tool that goes by the dates of files run the generator again. It would trust classes
 * that an IDE, or a build without the generator, has compiled.
 */
public record Regeneration(OutputLayout layout, BuildState state) {
  private static final String GENERATED_FROM = "generated from";
  private static final Duration CLEARLY_OLDER = Duration.ofDays(1);

  /**
   * One execution of a compiler.
   *
   * @param annotated for each of its annotated sources, the class file by whose date it is judged
   */
  public record Execution(Path classes, Path generated, Map<Path, Path> annotated) {}

  /**
   * Does nothing if the generator last ran on the same inputs and its classes are there, unless it
   * is {@code needed}.
   *
   * @param inputs of the generator, or "" if no source has an annotation
   * @param keepsSources whether annotations may lie in generated sources, which nothing would
   *     compile again
   */
  public void run(List<Execution> executions, String inputs, boolean needed, boolean keepsSources)
      throws IOException {
    if (!needed
        && state.get(GENERATED_FROM).orElse("").equals(inputs)
        && (inputs.isEmpty() || !lacksGeneratedClass(executions))) {
      return;
    }
    for (Execution execution : executions) {
      for (Map.Entry<Path, Path> source : execution.annotated().entrySet()) {
        if (Files.exists(source.getValue())
            && RealPaths.isBelowWithoutLink(source.getValue(), execution.classes())) {
          Instant written = Files.getLastModifiedTime(source.getKey()).toInstant();
          Files.setLastModifiedTime(source.getValue(), FileTime.from(written.minus(CLEARLY_OLDER)));
        }
      }
      if (!keepsSources && layout.allowsWriting(execution.classes())) {
        deleteGenerated(execution.generated(), execution.classes());
      }
      // Nothing would keep the ledger current, and the generator would later trust it.
      Path ledger = execution.generated().resolve(GeneratedEntries.LEDGER);
      if (inputs.isEmpty() && !keepsSources && layout.allowsWriting(ledger)) {
        Files.deleteIfExists(ledger);
      }
    }
    state.put(GENERATED_FROM, inputs);
    state.save();
  }

  /** An IDE that does not run the generator empties the output, and compiles all the rest anew. */
  private boolean lacksGeneratedClass(List<Execution> executions) throws IOException {
    for (Path generated : executions.stream().map(Execution::generated).distinct().toList()) {
      for (Path source : sourcesIn(generated)) {
        String name = generated.relativize(source).toString().replaceFirst("java$", "class");
        if (executions.stream().noneMatch(one -> Files.exists(one.classes().resolve(name)))
            && GeneratedName.isGeneratedFile(source)) {
          return true;
        }
      }
    }
    return false;
  }

  /** None in a folder that Spindle may not write to. */
  private List<Path> sourcesIn(Path generated) throws IOException {
    if (!Files.isDirectory(generated) || !layout.allowsWriting(generated)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(generated)) {
      return files
          .filter(
              file ->
                  file.toString().endsWith(".java") && Files.isRegularFile(file, NOFOLLOW_LINKS))
          .toList();
    }
  }

  /**
   * Old compiler plugins hand generated sources back as input, ecj will not replace them, and an
   * obsolete one would stay.
   */
  private void deleteGenerated(Path generated, Path classes) throws IOException {
    Map<Path, Set<String>> namesByFolder = new HashMap<>();
    for (Path source : sourcesIn(generated)) {
      if (GeneratedName.isGeneratedFile(source)) {
        Files.delete(source);
        namesByFolder
            .computeIfAbsent(
                classes.resolve(generated.relativize(source)).resolveSibling(""),
                unused -> new HashSet<>())
            .add(String.valueOf(source.getFileName()).replaceFirst("\\.java$", ""));
      }
    }
    for (Map.Entry<Path, Set<String>> folder : namesByFolder.entrySet()) {
      for (Path file : Listing.of(folder.getKey())) {
        if (isClassOf(String.valueOf(file.getFileName()), folder.getValue())
            && layout.allowsWriting(file)) {
          layout.delete(file);
        }
      }
    }
  }

  /** Nested classes too. */
  private static boolean isClassOf(String file, Set<String> topLevels) {
    return file.endsWith(".class")
        && IntStream.range(1, file.length())
            .filter(end -> file.charAt(end) == '$' || file.charAt(end) == '.')
            .anyMatch(end -> topLevels.contains(file.substring(0, end)));
  }
}
