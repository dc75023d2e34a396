package dev.spindle.audit.build;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ClassFile;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.PublicApi;
import dev.spindle.audit.evidence.Libraries;
import dev.spindle.audit.evidence.PlainProviders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells from its classes whether a module with no word of services may have forgotten a provider.
 * Only then do the checks have to compile it again.
 */
public final class ProviderCandidates {
  private final Libraries libraries;
  private final Set<String> seen = new HashSet<>();

  private ProviderCandidates(Libraries libraries) {
    this.libraries = libraries;
  }

  /** {@code classFiles} are those below {@code classes}. */
  public static boolean areAmong(List<Path> classFiles, Path classes, List<Path> classPath) {
    List<ClassFile> unnamed = unnamedAmong(classFiles);
    Libraries libraries =
        Libraries.at(Stream.concat(Stream.of(classes), classPath.stream()).toList(), name -> false);
    try {
      ProviderCandidates search = new ProviderCandidates(libraries);
      return unnamed.stream()
          .flatMap(type -> type.supertypes().stream())
          .anyMatch(search::leadsToService);
    } finally {
      libraries.release();
    }
  }

  /** Those that ServiceLoader could make, and that nothing else seems to. */
  private static List<ClassFile> unnamedAmong(List<Path> classFiles) {
    List<ClassFile> found = new ArrayList<>();
    Set<String> named = new HashSet<>();
    for (Path file : classFiles) {
      try {
        ClassBytes bytes = new ClassBytes(Files.readAllBytes(file));
        ClassFile type = ClassFile.read(bytes);
        if (type.declaredPublic()
            && type.constructible()
            && !type.isAbstract()
            && PublicApi.annotationsOf(bytes).stream().allMatch(PlainProviders::onlyDescribes)) {
          found.add(type);
        }
        // The classes of one source name each other, whatever their code does.
        String source = Names.topLevelOf(type.name());
        bytes.namedClasses().stream()
            .filter(name -> !Names.topLevelOf(name).equals(source))
            .forEach(named::add);
      } catch (IOException damaged) {
        // The JVM could not make it either.
      }
    }
    found.removeIf(type -> named.contains(type.name()));
    return found;
  }

  private boolean leadsToService(String name) {
    if (!seen.add(name)) {
      return false;
    }
    if (PlainProviders.isOfJdk(name)) {
      return PlainProviders.isPluginOfJdk(name)
          || supertypesInJdk(name).anyMatch(this::leadsToService);
    }
    return libraries.near(name).lookups().askFor(name)
        || libraries.from(name, ClassFile::read).stream()
            .flatMap(type -> type.supertypes().stream())
            .anyMatch(this::leadsToService);
  }

  private static Stream<String> supertypesInJdk(String name) {
    try {
      Class<?> type = Class.forName(name, false, ClassLoader.getPlatformClassLoader());
      return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
          .map(Class::getName);
    } catch (ClassNotFoundException ofLaterJdk) {
      return Stream.empty();
    }
  }
}
