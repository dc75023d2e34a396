package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Registration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Providers of one service that come from several jars, and the jar of each. */
public record Rivals(List<Registration> registrations, List<Jar> jars) {
  private static final int MAX_NAMED = 5;

  /** In a merged jar, each provider counts for the input that it came from. */
  public static Rivals of(Launch launch, List<Registration> registrations) {
    return new Rivals(
        registrations,
        registrations.stream()
            .map(
                one ->
                    launch
                        .merge()
                        .filter(unused -> one.jar().isOwn())
                        .flatMap(merge -> merge.originOf(one.provider()))
                        .orElse(one.jar()))
            .toList());
  }

  /** The application's own providers of a service, without the JDK's, in order. */
  public static List<Registration> providersOf(Launch launch, String service) {
    if (!launch.application().isOneClassPath()) {
      return List.of();
    }
    return launch.search(service).providers().stream()
        .flatMap(provider -> provider.registration().stream())
        .filter(registration -> launch.modules().isInUse(registration.jar()))
        .filter(registration -> registration.jar().scope().equals(launch.application().scope()))
        .toList();
  }

  public boolean spanJars() {
    return jars.stream().distinct().count() > 1;
  }

  public String describe() {
    return IntStream.range(0, Math.min(MAX_NAMED, jars.size()))
            .mapToObj(
                i -> "%s in %s".formatted(registrations.get(i).provider(), jars.get(i).name()))
            .collect(Collectors.joining(", "))
        + (jars.size() > MAX_NAMED ? " and %d more".formatted(jars.size() - MAX_NAMED) : "");
  }

  public Fault fault(String message, String cure) {
    return Fault.of(registrations.get(0), message, cure)
        .involving(
            Stream.concat(
                    registrations.stream().map(Registration::provider),
                    jars.stream().flatMap(jar -> jar.root().aliases().stream()))
                .toList());
  }

  /** What decides which of them comes first. */
  public static String order(Launch launch) {
    return launch.isModulePath()
        ? "the order of modules, which can change from run to run,"
        : "the order of the jars";
  }
}
