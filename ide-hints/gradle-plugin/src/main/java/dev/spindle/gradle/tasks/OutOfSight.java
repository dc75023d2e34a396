package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Property;

/** Where a listed class can be that javac does not see. */
public abstract class OutOfSight {
  /** The hand-written sources of the source set, in every language. */
  public abstract ConfigurableFileCollection getOwnRoots();

  /** The hand-written sources that other tasks compile. */
  public abstract ConfigurableFileCollection getOtherRoots();

  /** The generated sources of the compilers that follow javac. */
  public abstract ConfigurableFileCollection getLaterRoots();

  /** The folders of every compiler of the source set, javac's among them. */
  public abstract ConfigurableFileCollection getClassFolders();

  /** The folders that are packaged with those. */
  public abstract ConfigurableFileCollection getFurtherOutputs();

  public abstract DirectoryProperty getMergedServiceFiles();

  /** The dependencies that only the run time has. */
  public abstract ConfigurableFileCollection getRuntimePath();

  /** Those of them that the build makes. */
  public abstract ConfigurableFileCollection getProjectsAtRunTime();

  /** Whether the task runs before the source set is built, and before those projects. */
  public abstract Property<Boolean> getEarly();

  List<Path> roots() {
    return existing(getOtherRoots().plus(getLaterRoots()));
  }

  List<Path> classFoldersBeside(Path javacs) {
    return existing(getClassFolders().plus(getFurtherOutputs())).stream()
        .filter(folder -> !folder.equals(javacs) && !isMerged(folder))
        .toList();
  }

  List<Path> outputsBeside(Path javacs) {
    return existing(getClassFolders().plus(getFurtherOutputs())).stream()
        .filter(folder -> !folder.equals(javacs))
        .toList();
  }

  List<Path> runtimePath() {
    return existing(getRuntimePath());
  }

  /** What may come to hold any class, since it is missing or older than its sources. */
  List<Path> unbuilt() throws IOException {
    boolean early = getEarly().getOrElse(false);
    List<Path> unbuilt = new ArrayList<>();
    for (Path jar : Adapters.pathsOf(getProjectsAtRunTime())) {
      if (jar.toString().endsWith(".jar") && (Files.notExists(jar) || (early && mayBeStale(jar)))) {
        unbuilt.add(jar);
      }
    }
    if (early) {
      Adapters.pathsOf(getLaterRoots()).stream().filter(Files::notExists).forEach(unbuilt::add);
      for (Path folder : Adapters.pathsOf(getFurtherOutputs())) {
        if (!isMerged(folder)
            && (Files.notExists(folder) || !FileTree.classesIn(folder).isEmpty())) {
          unbuilt.add(folder);
        }
      }
    }
    return unbuilt;
  }

  /** A project may not ask another for its sources, so this goes by the usual build/libs. */
  private static boolean mayBeStale(Path jar) throws IOException {
    Path sources = jar.resolve("../../../src/main").normalize();
    FileTime built = Files.getLastModifiedTime(jar);
    return !Files.isDirectory(sources)
        || FileTree.of(sources).values().stream()
            .anyMatch(file -> file.lastModifiedTime().compareTo(built) > 0);
  }

  private boolean isMerged(Path folder) {
    return folder.equals(Adapters.pathOf(getMergedServiceFiles()));
  }

  private static List<Path> existing(FileCollection files) {
    return Adapters.pathsOf(files).stream().filter(Files::exists).toList();
  }
}
