package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Application;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ClassFile;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.linking.Instantiation;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds classes as the application's class loader would. */
public final class Classes {
  /**
   * A class and its supertypes, the nearest first.
   *
   * @param names those that are absent too
   * @param absent those that are not on the path, so that there may be more behind them
   */
  public record Ancestry(Set<String> names, List<String> absent) {}

  private final Application application;
  private final ModuleGraph modules;
  private final Map<String, List<Jar>> byPackage = new HashMap<>();
  private final Map<String, Optional<ClassFile>> found = new HashMap<>();

  private final Instantiation instantiation = new Instantiation(new LinkingLoader(this));

  Classes(Application application, ModuleGraph modules) {
    this.application = application;
    this.modules = modules;
    for (Jar jar : modules.searched()) {
      for (String name : jar.packages()) {
        byPackage.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(jar);
      }
    }
  }

  /** Empty for a class of the JDK. A module's package is never looked for anywhere else. */
  public Optional<Jar> jarOf(String name) {
    if (application.jdk().moduleOf(name).isEmpty()) {
      for (Jar jar : byPackage.getOrDefault(Names.packageOf(name), List.of())) {
        if (jar.root().hasClass(name)) {
          return Optional.of(jar);
        }
        if (modules.moduleOf(jar).isPresent()) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  boolean isInSeveralJars(String name) {
    return byPackage.getOrDefault(Names.packageOf(name), List.of()).stream()
            .filter(jar -> jar.root().hasClass(name))
            .count()
        > 1;
  }

  public Optional<ClassFile> find(String name) {
    return found.computeIfAbsent(name, this::read);
  }

  private Optional<ClassFile> read(String name) {
    try {
      Optional<ClassBytes> bytes = bytesOf(name);
      if (bytes.isEmpty()) {
        return Optional.empty();
      }
      ClassFile file = ClassFile.read(bytes.get());
      return Optional.of(
          file.name().equals(name)
              ? file
              : ClassFile.damaged(name, "its file holds the class " + file.name()));
    } catch (IOException e) {
      return Optional.of(ClassFile.damaged(name, String.valueOf(e.getMessage())));
    }
  }

  private Optional<ClassBytes> bytesOf(String name) throws IOException {
    if (name.contains("/")) {
      return Optional.empty();
    }
    Optional<Jar> jar = jarOf(name);
    return jar.isPresent()
        ? Optional.of(jar.get().root().readClass(name))
        : application.jdk().readClass(name);
  }

  /** Empty for a damaged class too, which the scan has reported. */
  public Optional<ClassBytes> soundBytesOf(String name) {
    try {
      return bytesOf(name);
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** The classes that one names. None if it is absent, or damaged. */
  public Set<String> namedBy(String name) {
    try {
      Optional<ClassBytes> bytes = bytesOf(name);
      return bytes.isPresent() ? bytes.get().namedClasses() : Set.of();
    } catch (IOException damaged) {
      return Set.of();
    }
  }

  Instantiation instantiation() {
    return instantiation;
  }

  public boolean isInJdk(String name) {
    return application.jdk().moduleOf(name).isPresent() && find(name).isPresent();
  }

  /** Whether the class is there, or may be supplied by a container or by another release's JDK. */
  public boolean mayExist(String name) {
    // A flag adds an incubating module, and the audit does not see flags.
    if (jarOf(name).isPresent() || find(name).isPresent() || name.startsWith("jdk.incubator.")) {
      return true;
    }
    return application.packaging().hostMayHave(name) || application.jdk().mayHaveUnseen(name);
  }

  boolean isPresumed(String name) {
    return application.jdk().isPresumed(name);
  }

  public Ancestry ancestryOf(String name) {
    Ancestry ancestry = new Ancestry(new LinkedHashSet<>(), new ArrayList<>());
    Deque<String> open = new ArrayDeque<>(List.of(name));
    while (!open.isEmpty()) {
      String next = open.remove();
      if (ancestry.names().add(next)) {
        find(next)
            .ifPresentOrElse(
                file -> open.addAll(file.supertypes()), () -> ancestry.absent().add(next));
      }
    }
    return ancestry;
  }

  public boolean isSubtype(String name, String supertype) {
    return find(name).isPresent() && ancestryOf(name).names().contains(supertype);
  }

  /** The classes of a jar that have a simple name. */
  public static List<String> namesakesIn(Jar jar, String name) {
    String simpleName = Names.simpleNameOf(name);
    return jar.packages().stream()
        .map(packageName -> Names.qualify(packageName, simpleName))
        .filter(jar.root()::hasClass)
        .sorted()
        .toList();
  }
}
