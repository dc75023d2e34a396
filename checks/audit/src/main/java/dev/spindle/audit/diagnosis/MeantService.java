package dev.spindle.audit.diagnosis;

import dev.spindle.audit.classfile.ClassFile;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.servicefiles.Renaming;
import dev.spindle.servicefiles.Spelling;
import java.util.List;
import java.util.Optional;

/**
 * Finds the service that a file which nothing reads was meant for, from what its entry implements.
 */
public record MeantService(Launch launch) {
  private static final int MAX_EDITS = 2;

  /** A supertype whose name is the file's, but for its package, its spelling or an extension. */
  public Optional<String> byName(String fileName, String entry) {
    String name = Renaming.withoutStrayEnding(fileName);
    List<String> supertypes = supertypesOf(entry);
    return Spelling.nearest(name, supertypes, MAX_EDITS)
        .or(
            () ->
                supertypes.stream()
                    .filter(type -> lastPart(type).equals(lastPart(name)))
                    .findFirst());
  }

  /** A supertype that something loads. */
  public Optional<String> byUse(String entry) {
    return supertypesOf(entry).stream().filter(launch::isLoaded).findFirst();
  }

  /** An abstract supertype that has other providers, or stands beside the name that is gone. */
  public Optional<String> byCompany(String fileName, String entry) {
    return supertypesOf(entry).stream()
        .filter(type -> launch.classes().find(type).filter(ClassFile::isAbstract).isPresent())
        .filter(
            type ->
                launch.registeredServices().contains(type)
                    || Names.packageOf(type).equals(Names.packageOf(fileName)))
        .findFirst();
  }

  /**
   * Whether the file's name is a supertype's with a suffix of some library's own, as Woodstox's
   * are.
   */
  public boolean hasOwnSuffix(String fileName, String entry) {
    return Renaming.withoutStrayEnding(fileName).equals(fileName)
        && supertypesOf(entry).stream().anyMatch(type -> fileName.startsWith(type + "."));
  }

  private List<String> supertypesOf(String entry) {
    return launch.classes().ancestryOf(entry).names().stream()
        .skip(1)
        .filter(type -> !type.equals("java.lang.Object"))
        .toList();
  }

  private static String lastPart(String name) {
    return Names.simpleNameOf(name.replace('$', '.'));
  }
}
