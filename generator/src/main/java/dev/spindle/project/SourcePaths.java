package dev.spindle.project;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.tools.FileObject;

/** Finds many sources on disk. A file's URI costs a system call, so one speaks for its folder. */
public final class SourcePaths {
  private final Map<String, Optional<Path>> folders = new HashMap<>();

  /** Absent if the file is not on disk. */
  public Optional<Path> of(FileObject file) {
    String name = file.getName();
    int start = Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1;
    String key = file.getClass().getName() + name.substring(0, start);
    Optional<Path> folder = folders.get(key);
    if (folder == null) {
      folder = SourceRoots.pathOf(file).map(Path::getParent);
      folders.put(key, folder);
    }
    return folder.map(found -> found.resolve(name.substring(start)));
  }
}
