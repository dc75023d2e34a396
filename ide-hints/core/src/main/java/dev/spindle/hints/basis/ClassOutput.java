package dev.spindle.hints.basis;

import dev.spindle.audit.classfile.Names;
import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.project.OtherLanguages;
import dev.spindle.servicefiles.ServiceFolders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The class files in a folder, by the top-level class whose source has them. */
public final class ClassOutput {
  private static final String CLASS = ".class";

  private final Path folder;
  private final Map<String, Map<Path, BasicFileAttributes>> byTopLevel = new TreeMap<>();

  public ClassOutput(Path folder) throws IOException {
    this.folder = folder;
    int prefix = folder.resolve("x").toString().length() - 1;
    for (Map.Entry<Path, BasicFileAttributes> file : FileTree.of(folder).entrySet()) {
      String path = file.getKey().toString();
      if (path.endsWith(CLASS) && path.length() > prefix) {
        String name = path.substring(prefix, path.length() - CLASS.length());
        byTopLevel
            .computeIfAbsent(
                Names.topLevelOf(name.replace(File.separatorChar, '.')), unused -> new TreeMap<>())
            .put(file.getKey(), file.getValue());
      }
    }
  }

  /** Of a jar by its size and date, and of a folder by the classes and service files in it. */
  public static String fingerprintOfEntry(Path entry) throws IOException {
    return Files.isDirectory(entry)
        ? new ClassOutput(entry).fingerprintWithout(Set.of())
        : new Fingerprint().add(FileTree.of(entry)).text();
  }

  /** The top-level classes, with the declaration of a module and without those of packages. */
  public List<String> topLevels() {
    return byTopLevel.keySet().stream().filter(name -> !name.endsWith("package-info")).toList();
  }

  boolean has(String topLevel) {
    return byTopLevel.containsKey(topLevel);
  }

  Map<Path, BasicFileAttributes> filesOf(List<String> topLevels) {
    Map<Path, BasicFileAttributes> files = new TreeMap<>();
    topLevels.forEach(name -> files.putAll(byTopLevel.getOrDefault(name, Map.of())));
    return files;
  }

  /** The Java sources below a root that have a class here, and are not among some others. */
  public List<Path> sourcesIn(Path root, Set<Path> others) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Path file : FileTree.of(root).keySet()) {
      if (OtherLanguages.isJava(file) && !others.contains(file)) {
        String path = root.relativize(file).toString();
        if (Files.exists(folder.resolve(path.substring(0, path.lastIndexOf('.')) + CLASS))) {
          sources.add(file);
        }
      }
    }
    return sources;
  }

  /**
   * Of the service files, and of the classes but those of some top-level classes. It goes by their
   * contents, since a build writes them again and again.
   */
  public String fingerprintWithout(Set<String> topLevels) throws IOException {
    Fingerprint rest = new Fingerprint().addContents(ServiceFolders.filesUnder(folder));
    for (Map.Entry<String, Map<Path, BasicFileAttributes>> classes : byTopLevel.entrySet()) {
      if (!topLevels.contains(classes.getKey())) {
        rest.addContents(classes.getValue().keySet());
      }
    }
    return rest.text();
  }
}
