package dev.spindle.audit.application;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.Limit;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the main section of a manifest. That of a signed jar goes on for megabytes. */
final class Manifests {
  private static final String NAME = "META-INF/MANIFEST.MF";
  private static final Pattern USED =
      Pattern.compile("(?i)Main-Class|Start-Class|Class-Path|Multi-Release|Automatic-Module-Name");

  private Manifests() {}

  /**
   * The attributes that the audit uses. {@code java.util.jar.Manifest} would log duplicates to the
   * terminal as they are, and refuse manifests that a class path tolerates.
   */
  static Map<String, String> read(Archive archive) {
    Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (!archive.has(NAME)) {
      return attributes;
    }
    // One character a byte, since a line can be continued in the middle of a character.
    String raw = new String(archive.readOrRefuse(NAME, Limit.MANIFEST), ISO_8859_1);
    StringBuilder header = new StringBuilder();
    for (Iterator<String> lines = raw.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      if (line.isEmpty()) {
        break;
      } else if (line.startsWith(" ")) {
        header.append(line, 1, line.length());
      } else {
        add(header, attributes);
        header = new StringBuilder(line);
      }
    }
    add(header, attributes);
    return attributes;
  }

  private static void add(StringBuilder header, Map<String, String> attributes) {
    int colon = header.indexOf(": ");
    if (colon > 0 && USED.matcher(header).region(0, colon).matches()) {
      attributes.put(
          header.substring(0, colon),
          new String(header.substring(colon + 2).getBytes(ISO_8859_1), UTF_8));
    }
  }
}
