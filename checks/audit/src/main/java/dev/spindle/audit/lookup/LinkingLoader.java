package dev.spindle.audit.lookup;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.linking.Loader;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Answers the questions of linking from the application's classes. */
final class LinkingLoader implements Loader {
  private final Classes classes;
  private final Map<String, Optional<String>> absent = new HashMap<>();

  LinkingLoader(Classes classes) {
    this.classes = classes;
  }

  @Override
  public Optional<ClassBytes> codeOf(String name) {
    return classes.jarOf(name).flatMap(unused -> classes.soundBytesOf(name));
  }

  @Override
  public Optional<String> absentFor(String name) {
    // Which of its classes a JDK has is a matter of its release, and not of packaging.
    if (name.startsWith("java.")) {
      return Optional.empty();
    }
    return absent.computeIfAbsent(
        name,
        unused ->
            classes.ancestryOf(name).absent().stream()
                .filter(type -> !classes.mayExist(type))
                .findFirst());
  }

  @Override
  public boolean mayBeInterface(String name) {
    return classes
        .find(name)
        .map(file -> file.isInterface() || file.damage().isPresent())
        .orElse(true);
  }
}
