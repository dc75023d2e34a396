package dev.spindle.audit.lookup;

import java.util.Optional;

/**
 * A provider that ServiceLoader returns.
 *
 * @param source the name of its jar, or of the JDK's module
 * @param registration empty for one of the JDK's
 */
public record Provider(String name, String source, Optional<Registration> registration) {

  static Provider of(Registration registration) {
    return new Provider(
        registration.provider(), registration.jar().name(), Optional.of(registration));
  }
}
