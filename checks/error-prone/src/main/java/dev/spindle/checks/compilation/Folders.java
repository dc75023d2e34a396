package dev.spindle.checks.compilation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.util.Options;
import dev.spindle.project.BuildOptions;
import dev.spindle.project.SourceLayout;
import dev.spindle.project.SourcePaths;
import dev.spindle.project.SourceRoots;
import dev.spindle.servicefiles.VersionedOutput;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ModuleElement;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Where one module's sources, resources and classes lie. */
public final class Folders {
  private final Optional<Path> classOutput;
  private final Optional<Path> sourceOutput;
  private final List<CompilationUnitTree> units;
  private final List<Path> declaredResourceRoots;
  private final List<Path> otherOutputs;
  private final boolean holdTests;
  private final Set<Path> sourceRoots = new TreeSet<>(Comparator.comparing(Path::toString));
  private final SourcePaths paths = new SourcePaths();
  private final Map<CompilationUnitTree, Optional<Path>> roots = new HashMap<>();
  private @Nullable Set<Path> compiled;

  Folders(JavacCompilation compilation, ModuleElement module, List<CompilationUnitTree> units) {
    JavaFileManager manager = compilation.fileManager();
    String declared = Options.instance(compilation.context()).get(BuildOptions.RESOURCE_ROOTS);
    this.declaredResourceRoots =
        declared == null
            ? List.of()
            : Stream.of(declared.split(File.pathSeparator)).map(Path::of).toList();
    this.otherOutputs = compilation.flags().path(BuildOptions.OTHER_OUTPUTS);
    this.units = units;
    this.classOutput = output(manager, StandardLocation.CLASS_OUTPUT, module, units);
    this.sourceOutput =
        manager.hasLocation(StandardLocation.SOURCE_OUTPUT)
            ? output(manager, StandardLocation.SOURCE_OUTPUT, module, units)
            : Optional.empty();
    units.forEach(unit -> knownRootOf(unit).ifPresent(sourceRoots::add));
    // Sources may lie in the folder that -s names, but then it is their only root.
    if (sourceRoots.size() > 1) {
      sourceOutput.ifPresent(sourceRoots::remove);
    }
    this.holdTests =
        sourceRoots.stream().anyMatch(SourceLayout::isOfTests)
            || classOutput.filter(output -> output.endsWith("test-classes")).isPresent();
  }

  public static Optional<Path> rootOf(CompilationUnitTree unit) {
    return SourceRoots.pathOf(unit.getSourceFile())
        .flatMap(file -> SourceRoots.of(file, packageOf(unit)));
  }

  /** The same, without a system call for each file. */
  private Optional<Path> knownRootOf(CompilationUnitTree unit) {
    return roots.computeIfAbsent(
        unit,
        unused ->
            paths.of(unit.getSourceFile()).flatMap(file -> SourceRoots.of(file, packageOf(unit))));
  }

  private static String packageOf(CompilationUnitTree unit) {
    return unit.getPackageName() == null ? "" : unit.getPackageName().toString();
  }

  private static Optional<Path> output(
      JavaFileManager manager,
      JavaFileManager.Location output,
      ModuleElement module,
      List<CompilationUnitTree> units) {
    if (units.isEmpty()) {
      return Optional.empty();
    }
    try {
      JavaFileManager.Location location =
          manager.hasLocation(StandardLocation.MODULE_SOURCE_PATH)
              ? manager.getLocationForModule(output, module.getQualifiedName().toString())
              : output;
      // This names a file, and creates none.
      return SourceRoots.pathOf(manager.getFileForOutput(location, "", "spindle", null))
          .map(Path::getParent);
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException notOnDisk) {
      return Optional.empty();
    }
  }

  /** Absent if classes are not written to disk. */
  public Optional<Path> classOutput() {
    return classOutput;
  }

  /** Those of other compilers and of kapt, where each has its own. */
  public List<Path> otherOutputs() {
    return otherOutputs;
  }

  public Optional<VersionedOutput> versionedOutput() {
    return classOutput.flatMap(VersionedOutput::of);
  }

  /** By the usual names of their folders. */
  public boolean holdTests() {
    return holdTests;
  }

  /** Where the files of a root belong, if the build takes only code from that root. */
  public Optional<Path> resourcesInsteadOf(Path root) {
    return declaredResourceRoots.contains(root) || classOutput.isEmpty()
        ? Optional.empty()
        : SourceLayout.resourcesInsteadOf(root, sourceRoots)
            .map(usual -> declaredResourceRoots.stream().findFirst().orElse(usual));
  }

  public Set<Path> sourceRoots() {
    return sourceRoots;
  }

  /**
   * The folders in the source tree whose files end up in the jar. Gradle never copies them to the
   * class output, and with Maven they are where a mistake is to be mended.
   */
  public List<Path> resourceRoots() {
    return SourceLayout.resourceRootsOf(sourceRoots, declaredResourceRoots);
  }

  public boolean isBeingCompiled(Path source) {
    if (compiled == null) {
      compiled =
          units.stream()
              .flatMap(unit -> paths.of(unit.getSourceFile()).stream())
              .collect(Collectors.toSet());
    }
    return compiled.contains(source);
  }

  public boolean isGenerated(CompilationUnitTree unit) {
    return sourceOutput.isPresent()
        && !sourceRoots.contains(sourceOutput.get())
        && knownRootOf(unit).equals(sourceOutput);
  }

  Optional<String> readSource(String name) {
    for (Path root : sourceRoots) {
      try {
        if (Files.isRegularFile(root.resolve(name))) {
          return Optional.of(Files.readString(root.resolve(name), ISO_8859_1));
        }
      } catch (IOException unreadable) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }
}
