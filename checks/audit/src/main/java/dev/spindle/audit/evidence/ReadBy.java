package dev.spindle.audit.evidence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A user's word on who reads the files of some services. It overrules what the code shows. */
public record ReadBy(Map<String, Evidence> services) {
  public static final ReadBy NONE = new ReadBy(Map.of());

  private static final Pattern ENTRY =
      Pattern.compile("(?i)(own|ServiceLoader):([\\p{L}\\p{N}_$.]+)");

  /**
   * Reads {@code own:SERVICE} and {@code ServiceLoader:SERVICE}. The exception's message is for the
   * user.
   */
  public static ReadBy parse(List<String> entries) {
    Map<String, Evidence> services = new HashMap<>();
    for (String entry : entries) {
      Matcher parts = ENTRY.matcher(entry.strip());
      if (!parts.matches()) {
        throw new IllegalArgumentException(
            "\"%s\" does not say who reads a service. Write own:SERVICE or ServiceLoader:SERVICE"
                .formatted(entry));
      }
      services.put(
          dotted(parts.group(2)),
          parts.group(1).equalsIgnoreCase("own") ? Evidence.OWN_READER : Evidence.ASKED);
    }
    return new ReadBy(services);
  }

  public Optional<Evidence> of(String service) {
    return Optional.ofNullable(services.get(dotted(service)));
  }

  /** A nested class can be written with a dot. */
  private static String dotted(String name) {
    return name.replace('$', '.');
  }
}
