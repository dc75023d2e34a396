package dev.spindle.checks.compilation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.util.Options;
import dev.spindle.model.BuildOptions;
import dev.spindle.model.SourceRoots;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.ModuleElement;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;

/** Where one module's sources, resources and classes lie. */
public final class Folders {
  private final Optional<Path> classOutput;
  private final Optional<Path> sourceOutput;
  private final List<CompilationUnitTree> units;
  private final List<Path> declaredResourceRoots;
  private final Set<Path> sourceRoots = new TreeSet<>();

  Folders(Compilation compilation, ModuleElement module, List<CompilationUnitTree> units) {
    JavaFileManager manager = compilation.fileManager();
    String declared = Options.instance(compilation.context()).get(BuildOptions.RESOURCE_ROOTS);
    this.declaredResourceRoots =
        declared == null
            ? List.of()
            : Stream.of(declared.split(File.pathSeparator)).map(Path::of).toList();
    this.units = units;
    this.classOutput = output(manager, StandardLocation.CLASS_OUTPUT, module, units);
    this.sourceOutput =
        manager.hasLocation(StandardLocation.SOURCE_OUTPUT)
            ? output(manager, StandardLocation.SOURCE_OUTPUT, module, units)
            : Optional.empty();
    // One file speaks for its folder, since finding a path costs a file system call.
    Set<String> foldersSeen = new HashSet<>();
    for (CompilationUnitTree unit : units) {
      String name = unit.getSourceFile().getName();
      if (foldersSeen.add(name.substring(0, name.lastIndexOf(File.separatorChar) + 1))) {
        rootOf(unit).ifPresent(sourceRoots::add);
      }
    }
    // Sources may lie in the folder that -s names, but then it is their only root.
    if (sourceRoots.size() > 1) {
      sourceOutput.ifPresent(sourceRoots::remove);
    }
  }

  public static Optional<Path> rootOf(CompilationUnitTree unit) {
    String packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
    return SourceRoots.pathOf(unit.getSourceFile())
        .flatMap(file -> SourceRoots.of(file, packageName));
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

  public Set<Path> sourceRoots() {
    return sourceRoots;
  }

  /**
   * The folders in the source tree whose files end up in the jar. Gradle never copies them to the
   * class output, and with Maven they are where a mistake is to be mended.
   */
  public List<Path> resourceRoots() {
    return resourceRootsOf(sourceRoots, declaredResourceRoots);
  }

  /** Those that the build declares, and those that convention suggests. */
  public static List<Path> resourceRootsOf(Collection<Path> sourceRoots, List<Path> declared) {
    Set<Path> roots = new LinkedHashSet<>(declared);
    for (Path root : sourceRoots) {
      if (String.valueOf(root.getFileName()).startsWith("java")) {
        roots.add(root.resolveSibling("resources"));
      }
      roots.add(root);
    }
    return List.copyOf(roots);
  }

  public boolean isBeingCompiled(Path source) {
    return units.stream()
        .anyMatch(unit -> SourceRoots.pathOf(unit.getSourceFile()).equals(Optional.of(source)));
  }

  boolean isGenerated(CompilationUnitTree unit) {
    return sourceOutput.isPresent()
        && !sourceRoots.contains(sourceOutput.get())
        && rootOf(unit).equals(sourceOutput);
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
