package dev.spindle.audit.path;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.Limit;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the main section of a manifest. That of a signed jar goes on for megabytes. */
public final class Manifests {
  private static final String NAME = "META-INF/MANIFEST.MF";
  private static final Pattern USED =
      Pattern.compile(
          "(?i)Main-Class|Start-Class|Class-Path|Multi-Release|Automatic-Module-Name|Created-By");

  /** These can be long, and are of no use for a dependency. */
  private static final Pattern USED_OF_OWN =
      Pattern.compile(USED + "|Bundle-ClassPath|Provide-Capability|Import-Package|Export-Package");

  private Manifests() {}

  /**
   * The attributes that the audit uses. {@code java.util.jar.Manifest} would log duplicates to the
   * terminal as they are, and refuse manifests that a class path tolerates.
   */
  public static Map<String, String> read(Archive archive, boolean dependency) {
    Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    // The JVM takes a jar's manifest in any case.
    Optional<String> name =
        archive.has(NAME)
            ? Optional.of(NAME)
            : archive.names().filter(NAME::equalsIgnoreCase).findFirst();
    if (name.isEmpty()) {
      return attributes;
    }
    // One character a byte, since a line can be continued in the middle of a character.
    String raw = new String(archive.readOrRefuse(name.get(), Limit.MANIFEST), ISO_8859_1);
    Pattern used = dependency ? USED : USED_OF_OWN;
    StringBuilder header = new StringBuilder();
    for (Iterator<String> lines = raw.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      if (line.isEmpty()) {
        break;
      } else if (line.startsWith(" ")) {
        header.append(line, 1, line.length());
      } else {
        add(header, used, attributes);
        header = new StringBuilder(line);
      }
    }
    add(header, used, attributes);
    return attributes;
  }

  private static void add(StringBuilder header, Pattern used, Map<String, String> attributes) {
    int colon = header.indexOf(": ");
    if (colon > 0 && used.matcher(header).region(0, colon).matches()) {
      attributes.put(
          header.substring(0, colon),
          new String(header.substring(colon + 2).getBytes(ISO_8859_1), UTF_8));
    }
  }
}
