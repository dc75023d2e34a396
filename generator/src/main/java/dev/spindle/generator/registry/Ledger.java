package dev.spindle.generator.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;

/**
 * The list of generated entries that one build leaves for the next. A processor cannot list the
 * service files, and a build tool may overwrite one. It lies among the generated sources, which
 * keeps it out of jars.
 */
record Ledger(OutputFolder folder) {
  static final String NAME = "META-INF/spindle/entries.tsv";
  private static final String HEADER = "# Spindle entries, format 1\n";

  List<Entry> read() throws IOException {
    return parse(folder.read(NAME).orElse(new byte[0]), folder.root());
  }

  /** A damaged line is skipped, since the service file tells most of what it said. */
  static List<Entry> parse(byte[] content, Optional<Path> root) {
    List<Entry> entries = new ArrayList<>();
    for (String line : new String(content, UTF_8).lines().toList()) {
      String[] fields = line.split("\t", -1);
      if (fields.length == 5 && isName(fields[0]) && isName(fields[1]) && isName(fields[3])) {
        ServiceFileFormat.positionOf(ServiceFileFormat.POSITION + fields[2])
            .ifPresent(
                position ->
                    entries.add(
                        new Entry(
                            fields[0], fields[1], position, fields[3], resolve(root, fields[4]))));
      }
    }
    return entries;
  }

  void write(List<Entry> entries, Collection<Element> origins) throws IOException {
    if (entries.isEmpty()) {
      folder.delete(NAME);
      return;
    }
    StringBuilder text = new StringBuilder(HEADER);
    for (Entry entry : entries) {
      text.append(entry.service()).append('\t').append(entry.provider()).append('\t');
      text.append(entry.position()).append('\t').append(entry.origin()).append('\t');
      text.append(relativize(entry.source())).append('\n');
    }
    byte[] content = text.toString().getBytes(UTF_8);
    if (!Arrays.equals(content, folder.read(NAME).orElse(null))) {
      folder.write(NAME, content, origins);
    }
  }

  private static boolean isName(String text) {
    return SourceVersion.isName(text, SourceVersion.RELEASE_8);
  }

  private static Optional<Path> resolve(Optional<Path> root, String relative) {
    return relative.isEmpty() || relative.indexOf('\0') >= 0
        ? Optional.empty()
        : root.map(base -> base.resolve(relative).normalize());
  }

  /** Relative, so that the bytes do not depend on where the project is checked out. */
  private String relativize(Optional<Path> source) {
    Optional<Path> root = folder.root();
    return source.isPresent() && root.isPresent() && sameDrive(source.get(), root.get())
        ? root.get().relativize(source.get()).toString().replace(File.separatorChar, '/')
        : "";
  }

  private static boolean sameDrive(Path first, Path second) {
    return Objects.equals(first.getRoot(), second.getRoot());
  }
}
