package dev.spindle.audit.lookup;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ClassFile;
import dev.spindle.audit.linking.Loader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Answers the questions of linking from the application's classes. */
final class LinkingLoader implements Loader {
  private final Classes classes;
  private final Map<String, Optional<String>> absent = new HashMap<>();

  private final Map<String, Boolean> mentioning = new HashMap<>();

  LinkingLoader(Classes classes) {
    this.classes = classes;
  }

  @Override
  public Optional<ClassBytes> codeOf(String name) {
    return classes.jarOf(name).flatMap(unused -> classes.soundBytesOf(name));
  }

  @Override
  public Optional<String> absentFor(String name) {
    if (classes.isPresumed(name)) {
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
  public List<String> supertypesOf(String name) {
    return classes
        .jarOf(name)
        .flatMap(unused -> classes.find(name))
        .map(ClassFile::supertypes)
        .orElse(List.of());
  }

  @Override
  public boolean mentionsAbsent(String name) {
    return mentioning.computeIfAbsent(
        name,
        unused -> {
          try {
            Optional<ClassBytes> bytes = codeOf(name);
            return bytes.isPresent()
                && bytes.get().mentionedClasses().stream()
                    .anyMatch(other -> !classes.isPresumed(other) && !classes.mayExist(other));
          } catch (IOException reportedByTheScan) {
            return false;
          }
        });
  }

  @Override
  public boolean mayBeInterface(String name) {
    return classes
        .find(name)
        .map(file -> file.isInterface() || file.damage().isPresent())
        .orElse(true);
  }
}
