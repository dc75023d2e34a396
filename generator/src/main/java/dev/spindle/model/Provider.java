package dev.spindle.model;

import java.util.Comparator;
import java.util.Optional;

/**
 * A class that ServiceLoader instantiates.
 *
 * @param forwarder present if that class is generated
 */
public record Provider(
    String binaryName, String canonicalName, int position, Optional<Forwarder> forwarder) {

  /** The order of a service file and of a {@code provides} directive. */
  public static final Comparator<Provider> ORDER =
      Comparator.comparingInt(Provider::position).thenComparing(Provider::binaryName);
}
