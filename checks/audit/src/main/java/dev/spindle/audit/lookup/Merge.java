package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.Likeness;
import dev.spindle.audit.classfile.Names;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Follows classes from the jars that the user's own was built from into that jar. */
public final class Merge {
  private final Launch inputs;
  private final Jar output;
  private final Classes outputClasses;
  private final Map<String, Optional<String>> names = new HashMap<>();

  Merge(Launch inputs, Jar output, Classes outputClasses) {
    this.inputs = inputs;
    this.output = output;
    this.outputClasses = outputClasses;
  }

  /** The application as it was before: the inputs, and then the other paths. */
  public Launch inputs() {
    return inputs;
  }

  /**
   * What an input's class is called now. Empty if it was removed, or renamed beyond recognition.
   */
  public Optional<String> nameOf(String original) {
    return names.computeIfAbsent(original, this::follow);
  }

  private Optional<String> follow(String original) {
    if (outputClasses.mayExist(original)) {
      return Optional.of(original);
    }
    Optional<Likeness> before = likeness(inputs.classes(), original);
    if (before.isEmpty()) {
      return Optional.empty();
    }
    // Relocation keeps the simple name and the members, and mostly the end of the package.
    Map<String, Likeness> candidates = new TreeMap<>();
    for (String name : Classes.namesakesIn(output, original)) {
      if (inputs.classes().jarOf(name).isEmpty()) {
        likeness(outputClasses, name)
            .filter(after -> before.get().members().containsAll(after.members()))
            .ifPresent(after -> candidates.put(name, after));
      }
    }
    return candidates.entrySet().stream()
        .max(
            Comparator.comparingInt(
                    (Map.Entry<String, Likeness> one) -> sharedEnd(one.getKey(), original))
                .thenComparingInt(one -> one.getValue().members().size())
                .thenComparingLong(one -> one.getValue().textsSharedWith(before.get())))
        .map(Map.Entry::getKey)
        .filter(name -> !isBetterExplained(name, original));
  }

  /** Whether the class is plainly another input's, so that the original is simply gone. */
  private boolean isBetterExplained(String name, String original) {
    return inputs.jars().stream()
        .flatMap(jar -> Classes.namesakesIn(jar, original).stream())
        .anyMatch(
            other ->
                sharedEnd(name, other) > sharedEnd(name, original)
                    && !outputClasses.mayExist(other));
  }

  /** The input that a provider of the output came from, if one registered it. */
  public Optional<Jar> originOf(String provider) {
    return inputs
        .classes()
        .jarOf(provider)
        .or(
            () ->
                inputs.jars().stream()
                    .filter(
                        jar ->
                            jar.serviceFiles().values().stream()
                                .flatMap(file -> file.entries().stream())
                                .anyMatch(entry -> becomes(entry, provider)))
                    .findFirst());
  }

  /** Whether one name became the other. A transformer relocates even an entry without a class. */
  public boolean becomes(String original, String name) {
    return original.equals(name)
        || (Names.simpleNameOf(original).equals(Names.simpleNameOf(name))
            && nameOf(original).map(name::equals).orElseGet(() -> !isKnown(name)));
  }

  private boolean isKnown(String name) {
    return inputs.classes().find(name).isPresent();
  }

  private static int sharedEnd(String first, String second) {
    List<String> a = List.of(first.split("\\.", -1));
    List<String> b = List.of(second.split("\\.", -1));
    int shared = 0;
    while (shared < Math.min(a.size(), b.size())
        && a.get(a.size() - 1 - shared).equals(b.get(b.size() - 1 - shared))) {
      shared++;
    }
    return shared;
  }

  private static Optional<Likeness> likeness(Classes classes, String name) {
    try {
      Optional<ClassBytes> bytes = classes.soundBytesOf(name);
      return bytes.isPresent() ? Optional.of(Likeness.of(bytes.get())) : Optional.empty();
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}
