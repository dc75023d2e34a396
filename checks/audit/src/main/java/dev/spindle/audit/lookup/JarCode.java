package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.CodeBase;
import dev.spindle.audit.classfile.Names;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Set;

/** The classes of some jars, to follow calls through. */
record JarCode(List<Jar> jars) implements CodeBase {
  @Override
  public ClassBytes read(String name) throws IOException {
    for (Jar jar : jars) {
      if (jar.packages().contains(Names.packageOf(name)) && jar.root().hasClass(name)) {
        return jar.root().readClass(name);
      }
    }
    throw new NoSuchFileException(name);
  }

  @Override
  public List<String> mayName(Set<String> classes) {
    return jars.stream().flatMap(jar -> jar.mayName(classes).stream()).distinct().toList();
  }
}
