package dev.spindle.audit.output;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.diagnosis.Forwarders;
import dev.spindle.audit.lookup.Launch;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** ProGuard rules that keep each provider, and the names by which service files find it. */
public final class KeepRules {
  private KeepRules() {}

  public static String of(Launch launch) {
    Set<String> rules = new LinkedHashSet<>();
    for (String service : new ServiceList(launch).services()) {
      // Both paths count, and so does a provider that is broken today.
      Set<String> providers = new LinkedHashSet<>();
      for (Jar jar : launch.application().jars()) {
        Optional.ofNullable(jar.serviceFiles().get(service))
            .ifPresent(file -> providers.addAll(file.entries()));
        jar.descriptor().ifPresent(module -> providers.addAll(module.providersOf(service)));
      }
      providers.removeIf(name -> launch.classes().jarOf(name).isEmpty());
      if (launch.classes().jarOf(service).isPresent()) {
        rules.add("-keep class " + pattern(service));
      }
      for (String provider : providers) {
        rules.add(
            "-keep class %s { public <init>();%s }"
                .formatted(
                    pattern(provider),
                    new Forwarders(launch).isFactory(provider)
                        ? " public static *** provider();"
                        : ""));
      }
    }
    return rules.stream().map(rule -> rule + "\n").collect(Collectors.joining());
  }

  /** ProGuard has no escapes. Its "?" matches the odd character, which then cannot be syntax. */
  private static String pattern(String name) {
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      pattern.append(Character.isLetterOrDigit(c) || c == '.' || c == '$' || c == '_' ? c : '?');
    }
    return pattern.toString();
  }
}
