package dev.spindle.checks.support.entries;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.checks.compilation.ServiceFileContent;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.util.Optional;

/**
 * The hand-written part of a service file, where that is UTF-16.
 *
 * @param firstByte where it starts, which is after any generated entries
 */
record Utf16(String decoded, int firstByte, int firstLine) {

  static Optional<Utf16> in(ServiceFileContent file) {
    String raw = new String(file.bytes(), ISO_8859_1);
    int marker = raw.indexOf(ServiceFileFormat.MARKER + "\n");
    int start = marker < 0 ? 0 : marker + ServiceFileFormat.MARKER.length() + 1;
    String rest = raw.substring(start);
    return ServiceFileFormat.utf16Of(rest)
        .map(
            charset ->
                new Utf16(
                    new String(rest.getBytes(ISO_8859_1), charset),
                    start,
                    (int) raw.substring(0, start).lines().count() + 1));
  }
}
