package dev.spindle.checks.support.loads;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.CodeBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Class files on disk, by binary name, to follow calls through. */
record ClassFiles(Map<String, Path> files) implements CodeBase {
  @Override
  public ClassBytes read(String name) throws IOException {
    Path file = files.get(name);
    if (file == null) {
      throw new NoSuchFileException(name);
    }
    return new ClassBytes(Files.readAllBytes(file));
  }

  @Override
  public List<String> mayName(Set<String> classes) {
    return List.copyOf(files.keySet());
  }
}
