package dev.spindle.hints.plugin;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.spindle.checks.compilation.ErrorProneFlags;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.HintCollector;
import dev.spindle.project.SourceRoots;
import dev.spindle.sarif.Sarif;
import dev.spindle.servicefiles.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.tools.JavaFileObject;

/**
 * Tells which sources the checks have not seen. Error Prone passes over every file after javac's
 * first error in silence, and a partial rebuild does not show it the others at all.
 */
final class Coverage implements TaskListener {
  private static final int NAMED = 5;

  private final HintCollector collector;
  private final Map<JavaFileObject, CompilationUnitTree> parsed = new LinkedHashMap<>();
  private final Set<JavaFileObject> checked = new HashSet<>();

  /** It must listen after Error Prone, so that a scan which crashes does not count. */
  Coverage(HintCollector collector) {
    this.collector = collector;
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.PARSE) {
      parsed.put(event.getSourceFile(), event.getCompilationUnit());
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE
        && collector.hasSeen(event.getCompilationUnit())) {
      checked.add(event.getSourceFile());
    }
  }

  /** Why the findings may not be all that there are. {@code failed} is whether javac has failed. */
  List<String> obstacles(BuildRecord build, Path root, boolean failed) throws IOException {
    if (collector.compilation().isEmpty()) {
      return List.of(
          failed
              ? "No check ran, because javac has errors of its own."
              : "No check ran. Is -Xplugin:ErrorProne missing, or are they all turned off?");
    }
    ErrorProneFlags flags = collector.compilation().get().flags();
    List<String> obstacles = new ArrayList<>();
    if (flags.isPatching()) {
      obstacles.add("Error Prone was applying fixes, for which it runs only some of the checks.");
    }
    List<Path> skipped = failed ? skipped(flags) : List.of();
    if (!skipped.isEmpty()) {
      obstacles.add(
          "The checks stopped at an error of javac's, or at a warning under -Werror. Not checked: "
              + list(skipped, root));
    }
    List<Path> earlier = compiledEarlier(build, flags);
    if (!earlier.isEmpty()) {
      obstacles.add(
          "Only some sources were compiled again; compile from clean. Not checked: "
              + list(earlier, root));
    }
    return obstacles;
  }

  private List<Path> skipped(ErrorProneFlags flags) {
    return parsed.values().stream()
        .filter(unit -> !checked.contains(unit.getSourceFile()) && !flags.excludes(unit))
        .filter(
            unit ->
                unit.getModule() != null
                    || unit.getTypeDecls().stream().anyMatch(ClassTree.class::isInstance))
        .map(unit -> pathOf(unit.getSourceFile()))
        .toList();
  }

  /** A source without a class is one that the build leaves out. */
  private List<Path> compiledEarlier(BuildRecord build, ErrorProneFlags flags) throws IOException {
    Set<Path> compiled = parsed.keySet().stream().map(Coverage::pathOf).collect(Collectors.toSet());
    List<Path> sources = new ArrayList<>();
    for (Path root : build.roots()) {
      addEarlier(root, Path.of(build.classOutput()), compiled, sources);
    }
    sources.removeIf(flags::excludes);
    return sources;
  }

  /** It follows the packages of the output, since a root can hold much else. */
  private static void addEarlier(Path folder, Path output, Set<Path> compiled, List<Path> sources)
      throws IOException {
    for (Path child : Listing.of(folder)) {
      String name = String.valueOf(child.getFileName());
      if (name.endsWith(".java")) {
        if (!compiled.contains(child)
            && Files.exists(output.resolve(name.replaceFirst("java$", "class")))
            && !compiled.contains(child.toRealPath())) {
          sources.add(child);
        }
      } else if (SourceVersion.isIdentifier(name) && Files.isDirectory(output.resolve(name))) {
        addEarlier(child, output.resolve(name), compiled, sources);
      }
    }
  }

  private static Path pathOf(JavaFileObject file) {
    return SourceRoots.pathOf(file).orElseGet(() -> Path.of(file.getName()).toAbsolutePath());
  }

  private static String list(List<Path> files, Path root) {
    return files.stream()
            .sorted()
            .limit(NAMED)
            .map(file -> Sarif.uri(root, file))
            .collect(Collectors.joining(", "))
        + (files.size() > NAMED ? " and " + (files.size() - NAMED) + " more" : "");
  }
}
