package dev.spindle.checks.compilation;

import dev.spindle.audit.classfile.Names;
import dev.spindle.project.SourceLayout;
import dev.spindle.project.SourcePaths;
import dev.spindle.project.SourceRoots;
import dev.spindle.servicefiles.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * The classes of a module or jar that an earlier run of javac has compiled, apart from these
 * sources.
 */
public final class EarlierClasses {
  private final ModuleSources module;

  /** The folders that hold them, other than the output itself. */
  private final Set<Path> folders = new LinkedHashSet<>();

  EarlierClasses(
      ModuleSources module, JavaFileManager manager, JavaFileManager.@Nullable Location patch) {
    this.module = module;
    module.folders().versionedOutput().ifPresent(versioned -> folders.add(versioned.base()));
    // What tests are patched into is not theirs to answer for.
    if (patch != null && module.declaration().isPresent() && !module.folders().holdTests()) {
      addFoldersOf(patch, manager);
    }
    module.folders().classOutput().ifPresent(folders::remove);
  }

  /** Lombok's file manager cannot tell a location's paths, so its classes have to. */
  private void addFoldersOf(JavaFileManager.Location patch, JavaFileManager manager) {
    SourcePaths paths = new SourcePaths();
    try {
      for (JavaFileObject file : manager.list(patch, "", Set.of(JavaFileObject.Kind.CLASS), true)) {
        String name = manager.inferBinaryName(patch, file);
        paths
            .of(file)
            .flatMap(
                path -> SourceRoots.of(path, name.substring(0, Math.max(name.lastIndexOf('.'), 0))))
            .ifPresent(folders::add);
      }
    } catch (IOException unreadable) {
      // javac has the same trouble, and reports it.
    }
  }

  public Set<Path> folders() {
    return folders;
  }

  /**
   * Their files, by binary name. This lists every folder, and so is for a module declaration to
   * ask.
   */
  public Map<String, Path> files() {
    Map<String, Path> files = new TreeMap<>();
    folders.forEach(folder -> add(folder, "", files));
    Map<String, Path> inOutput = new TreeMap<>();
    List<Path> otherRoots =
        module.folders().sourceRoots().stream()
            .flatMap(root -> SourceLayout.otherReleasesOf(root).stream())
            .toList();
    // Any other class of the output may be that of a deleted source.
    if (module.declaredTypes().isEmpty() || !otherRoots.isEmpty()) {
      module.folders().classOutput().ifPresent(output -> add(output, "", inOutput));
    }
    inOutput
        .keySet()
        .removeIf(
            name ->
                !module.declaredTypes().isEmpty()
                    && otherRoots.stream()
                        .noneMatch(
                            root ->
                                Files.exists(
                                    root.resolve(
                                        Names.topLevelOf(name).replace('.', '/') + ".java"))));
    files.putAll(inOutput);
    Set<String> compiled =
        module.declaredTypes().stream()
            .map(type -> type.getQualifiedName().toString())
            .collect(Collectors.toSet());
    files.keySet().removeIf(name -> compiled.contains(Names.topLevelOf(name)));
    return files;
  }

  private static void add(Path folder, String prefix, Map<String, Path> files) {
    for (Path child : Listing.of(folder)) {
      String name = String.valueOf(child.getFileName());
      if (name.endsWith(".class") && !name.contains("-")) {
        files.put(prefix + name.substring(0, name.length() - ".class".length()), child);
      } else if (SourceVersion.isIdentifier(name) && !Files.isSymbolicLink(child)) {
        add(child, prefix + name + ".", files);
      }
    }
  }
}
