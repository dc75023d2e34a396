package dev.spindle.audit.application;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.audit.archive.Place;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.ServiceFileFormat.Line;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A service file, read as ServiceLoader reads it.
 *
 * @param raw one character a byte
 * @param firstLines the number of the first line that has each entry
 */
public record ServiceFile(
    Place place, String raw, List<Line> lines, Map<String, Integer> firstLines) {

  static ServiceFile of(Place place, byte[] bytes) {
    List<Line> lines = ServiceFileFormat.parse(new String(bytes, UTF_8));
    Map<String, Integer> firstLines = new HashMap<>();
    lines.forEach(line -> firstLines.putIfAbsent(line.entry(), line.number()));
    return new ServiceFile(place, new String(bytes, ISO_8859_1), lines, firstLines);
  }

  public List<String> entries() {
    return lines.stream().map(Line::entry).toList();
  }

  public Place placeOf(String entry) {
    return place.atLine(firstLines.getOrDefault(entry, 0));
  }

  /** The text as its author saw it, even if that was UTF-16. */
  public String text() {
    return new String(raw.getBytes(ISO_8859_1), ServiceFileFormat.utf16Of(raw).orElse(UTF_8));
  }
}
