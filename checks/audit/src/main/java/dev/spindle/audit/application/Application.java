package dev.spindle.audit.application;

import java.util.List;
import java.util.Optional;

/**
 * The jars of a program, in search order and the user's own first, and what it runs on.
 *
 * @param image present if the jars were linked into one
 */
public record Application(
    List<Jar> jars,
    Packaging packaging,
    Jdk jdk,
    int release,
    Role role,
    Optional<Image> image,
    SourceTree sources) {

  /** The user's own classes. In a Spring Boot jar, the launcher's come before them. */
  public Jar own() {
    return jars.size() > 1 && jars.get(1).isOwn() ? jars.get(1) : jars.get(0);
  }
}
