package dev.spindle.audit.classfile;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Classes through which calls can be followed. Names are binary ones. */
public interface CodeBase {
  ClassBytes read(String name) throws IOException;

  /** At least those that name one of the classes. */
  List<String> mayName(Set<String> classes);

  /** A look at one class. */
  interface Reading<T> {
    T of(ClassBytes bytes) throws IOException;
  }

  /** Empty for a class that is absent or damaged, which whoever needs it will say. */
  default <T> Optional<T> from(String name, Reading<T> reading) {
    try {
      return Optional.of(reading.of(read(name)));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** Reads, one by one, the classes that do name one of these. */
  default <T> Stream<T> fromThoseNaming(Set<String> classes, Reading<T> reading) {
    Reading<Optional<T>> ifNaming =
        bytes ->
            Collections.disjoint(bytes.namedClasses(), classes)
                ? Optional.empty()
                : Optional.of(reading.of(bytes));
    return mayName(classes).stream()
        .flatMap(name -> from(name, ifNaming).flatMap(found -> found).stream());
  }
}
