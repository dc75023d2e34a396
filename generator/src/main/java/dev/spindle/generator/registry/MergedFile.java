package dev.spindle.generator.registry;

import static dev.spindle.servicefiles.ServiceFileFormat.MARKER;
import static dev.spindle.servicefiles.ServiceFileFormat.POSITION;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.servicefiles.ServiceFileFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A service file: generated entries, a marker, and then what anyone else wrote. That part is held
 * one character a byte, so that it comes through unchanged whatever its encoding.
 */
final class MergedFile {
  /** Stands for a hand-written entry while an annotation generates the same one. */
  private static final String LISTED_ABOVE = "# Listed above: ";

  private final Map<String, Integer> generated = new LinkedHashMap<>();
  private final List<String> otherLines = new ArrayList<>();

  private final byte[] content;

  MergedFile(byte[] content) {
    this.content = content;
    List<String> lines =
        content.length == 0
            ? List.of()
            : List.of(new String(content, ISO_8859_1).split("(?<=\n)|(?<=\r)(?!\n)"));
    int marker = lines.stream().map(String::trim).toList().indexOf(MARKER);
    String previous = "";
    for (String line : lines.subList(0, Math.max(marker, 0))) {
      Optional<Integer> position = ServiceFileFormat.positionOf(line);
      if (position.isPresent()) {
        generated.replace(previous, position.get());
      } else if (!entryOf(line).isEmpty()) {
        previous = entryOf(line);
        generated.put(previous, Integer.MAX_VALUE);
      }
    }
    for (String line : lines.subList(marker + 1, lines.size())) {
      otherLines.add(line.startsWith(LISTED_ABOVE) ? line.substring(LISTED_ABOVE.length()) : line);
    }
  }

  /** The entries above the marker, with their positions. */
  Map<String, Integer> generated() {
    return generated;
  }

  boolean is(byte[] other) {
    return Arrays.equals(content, other);
  }

  boolean hasOtherEntries() {
    return otherLines.stream().anyMatch(line -> !entryOf(line).isEmpty());
  }

  void addOther(String provider) {
    otherLines.add(0, new String(provider.getBytes(UTF_8), ISO_8859_1) + "\n");
  }

  void removeOthers(Collection<String> providers) {
    otherLines.removeIf(line -> providers.contains(entryOf(line)));
  }

  /** The file with these generated entries, in this order. It is empty if nothing is left. */
  byte[] render(List<Entry> entries) {
    StringBuilder ours = new StringBuilder();
    Set<String> listed = new HashSet<>();
    for (Entry entry : entries) {
      listed.add(entry.provider());
      ours.append(entry.provider()).append('\n');
      if (entry.position() != Integer.MAX_VALUE) {
        ours.append(POSITION).append(entry.position()).append('\n');
      }
    }
    if (!entries.isEmpty()) {
      ours.append(MARKER).append('\n');
    }
    StringBuilder file = new StringBuilder(new String(ours.toString().getBytes(UTF_8), ISO_8859_1));
    Set<String> others = new HashSet<>();
    for (String line : otherLines) {
      String provider = entryOf(line);
      if (provider.isEmpty() || others.add(provider)) {
        file.append(listed.contains(provider) ? LISTED_ABOVE : "").append(line);
      }
    }
    return file.toString().getBytes(ISO_8859_1);
  }

  private static String entryOf(String line) {
    return new String(ServiceFileFormat.entryOf(line).getBytes(ISO_8859_1), UTF_8);
  }
}
