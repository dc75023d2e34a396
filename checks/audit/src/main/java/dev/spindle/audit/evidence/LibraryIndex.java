package dev.spindle.audit.evidence;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ClassFileTraces;
import dev.spindle.audit.classfile.NameIndex;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.classfile.Sink;
import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What one pass over a library's classes shows.
 *
 * @param readers the classes that have a path in {@code META-INF/services} as a constant
 * @param loads where its classes call the JDK themselves
 */
record LibraryIndex(
    List<String> classes, NameIndex names, List<String> readers, ServiceUses loads) {
  /** A build has the same jars in many modules, and an editor asks again after each edit. */
  private static final Map<List<Object>, SoftReference<LibraryIndex>> OF_JARS =
      new ConcurrentHashMap<>();

  static LibraryIndex of(Library library) {
    if (library.isFolder()) {
      return read(library);
    }
    File file = library.path().toFile();
    List<Object> stamp = List.of(file, file.length(), file.lastModified());
    LibraryIndex index =
        Optional.ofNullable(OF_JARS.get(stamp)).map(SoftReference::get).orElse(null);
    if (index == null) {
      index = read(library);
      OF_JARS.put(stamp, new SoftReference<>(index));
    }
    return index;
  }

  private static LibraryIndex read(Library library) {
    LibraryIndex index =
        new LibraryIndex(
            library.classNames(), new NameIndex(), new ArrayList<>(), ServiceUses.none());
    for (String name : index.classes) {
      library
          .find(name)
          .ifPresentOrElse(bytes -> index.add(name, bytes), index.names::addUnreadable);
    }
    return index;
  }

  private void add(String name, ClassBytes bytes) {
    names.add(bytes);
    ClassFileTraces traces = ClassFileTraces.in(bytes);
    if (traces.servicesFolder()) {
      readers.add(name);
    }
    try {
      if (traces.serviceLoader()) {
        loads.addAll(ServiceUses.in(bytes, Sink.OF_JDK));
      }
    } catch (IOException damaged) {
      // The JVM would not run its loads either.
    }
  }

  Stream<String> mayName(Set<String> others) {
    return names.naming(others).stream().mapToObj(classes::get);
  }
}
