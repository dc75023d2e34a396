package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.archive.Place;
import dev.spindle.audit.lookup.Registration;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a rule found.
 *
 * @param provider "" if it is about the service as a whole
 * @param message the cause and the consequence
 * @param cure what to change
 * @param harmless whether the application does not notice it, which excuses a dependency
 * @param doubtful whether it may be meant, or cured in a way that the audit cannot see
 * @param others further providers and jars that are involved
 */
public record Fault(
    Jar jar,
    Place place,
    String service,
    String provider,
    String message,
    String cure,
    boolean harmless,
    boolean doubtful,
    List<String> others) {

  public Fault(Jar jar, Place place, String service, String provider, String message, String cure) {
    this(jar, place, service, provider, message, cure, false, false, List.of());
  }

  public static Fault of(Registration at, String message, String cure) {
    return new Fault(at.jar(), at.place(), at.service(), at.provider(), message, cure);
  }

  public Fault harmlessIf(boolean condition) {
    return new Fault(
        jar, place, service, provider, message, cure, harmless || condition, doubtful, others);
  }

  public Fault doubtfulIf(boolean condition) {
    return new Fault(
        jar, place, service, provider, message, cure, harmless, doubtful || condition, others);
  }

  public Fault involving(List<String> names) {
    return new Fault(jar, place, service, provider, message, cure, harmless, doubtful, names);
  }

  /** The names by which a user can mean it. */
  public List<String> names() {
    return Stream.of(List.of(service, provider), jar.root().aliases(), others)
        .flatMap(List::stream)
        .toList();
  }
}
