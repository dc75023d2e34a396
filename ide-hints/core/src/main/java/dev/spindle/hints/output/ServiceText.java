package dev.spindle.hints.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.generator.registry.Entry;
import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A service file's content, held one character a byte so that any encoding comes through. */
record ServiceText(String raw) {
  static final ServiceText EMPTY = new ServiceText("");

  static Optional<ServiceText> read(Path file) throws IOException {
    return Files.isRegularFile(file) ? Optional.of(of(Files.readAllBytes(file))) : Optional.empty();
  }

  private static ServiceText of(byte[] content) {
    return new ServiceText(new String(content, ISO_8859_1));
  }

  byte[] bytes() {
    return raw.getBytes(ISO_8859_1);
  }

  Set<String> entries() {
    Set<String> entries = new LinkedHashSet<>();
    ServiceFileFormat.parse(new String(bytes(), UTF_8)).forEach(line -> entries.add(line.entry()));
    return entries;
  }

  /** Whether the build fills in a part as it copies the file. */
  boolean isTemplate() {
    return ServiceFileFormat.isTemplate(raw);
  }

  List<Entry> generated() {
    return GeneratedEntries.entriesOf(bytes());
  }

  ServiceText withoutGenerated() {
    return of(GeneratedEntries.removedFrom(bytes()));
  }

  ServiceText below(Collection<Entry> generated) {
    return of(GeneratedEntries.above(bytes(), generated));
  }

  /** A line without an entry is taken to have "". */
  ServiceText without(Set<String> entries) {
    return new ServiceText(
        Stream.of(raw.split("(?<=\n)|(?<=\r)(?!\n)"))
            .filter(
                line ->
                    !entries.contains(
                        ServiceFileFormat.entryOf(new String(line.getBytes(ISO_8859_1), UTF_8))))
            .collect(Collectors.joining()));
  }

  ServiceText followedBy(ServiceText other) {
    boolean endsLine = raw.isEmpty() || raw.endsWith("\n") || other.raw.isEmpty();
    return new ServiceText(raw + (endsLine ? "" : "\n") + other.raw);
  }

  // A record's own two are linked on first use, which every build would wait for.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ServiceText text && raw.equals(text.raw);
  }

  @Override
  public int hashCode() {
    return raw.hashCode();
  }
}
