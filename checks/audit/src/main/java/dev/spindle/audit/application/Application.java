package dev.spindle.audit.application;

import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.path.Packaging;
import dev.spindle.audit.path.Scope;
import java.util.List;
import java.util.Optional;

/**
 * The jars that one class loader finds, in search order, and what they run on.
 *
 * @param scope that of the class loader. Its parents' jars are among the jars too
 * @param image present if the jars were linked into one
 */
public record Application(
    List<Jar> jars,
    Scope scope,
    Jdk jdk,
    int release,
    Role role,
    Optional<Image> image,
    Told told) {

  public Packaging packaging() {
    return scope.packaging();
  }

  /** Which folders of a distribution are on one class path, only its scripts know. */
  public boolean isOneClassPath() {
    return jars.stream()
            .filter(jar -> jar.scope().equals(scope))
            .map(jar -> jar.root().placement().shelf())
            .filter(shelf -> !shelf.isEmpty())
            .distinct()
            .count()
        <= 1;
  }

  /** The class that its manifest starts, unless that is a framework's launcher. */
  public Optional<String> mainClass() {
    return own()
        .root()
        .attribute("Main-Class")
        .filter(unused -> own().isOwn() && !packaging().isApplication())
        .map(String::strip);
  }

  /**
   * Whether a class of the user's own jar is likely the user's work, and not that of a library
   * merged into it.
   */
  public boolean isUsersWork(Jar jar, String name) {
    return jar.isOwn()
        && (!jar.seemsMerged()
            || mainClass()
                .filter(main -> Names.makerOf(main).equals(Names.makerOf(name)))
                .isPresent());
  }

  /**
   * The user's own classes, or else the first jar. In a Spring Boot jar, the launcher's come before
   * them.
   */
  public Jar own() {
    return jars.stream()
        .filter(jar -> jar.isOwn() && jar.scope().equals(jars.get(0).scope()))
        .reduce((first, next) -> next.root().placement().nested() ? next : first)
        .orElse(jars.get(0));
  }
}
