package dev.spindle.audit.application;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The public classes of earlier releases, from the file that javac's {@code --release} reads. Its
 * entries are named RELEASES/MODULE/CLASS.sig, with one digit in base 36 for each release.
 */
final class EarlierApis {
  /** Like the JDK's classes, it stays open. A runtime without a compiler has none. */
  static final EarlierApis OF_THIS_JDK = open();

  private static final String ENDING = ".sig";

  /** A class or a descriptor as some releases have it. */
  record Version(String releases, String module, String name) {
    boolean isIn(int release) {
      return releases.indexOf(Character.toUpperCase(Character.forDigit(release, 36))) >= 0;
    }
  }

  private final @Nullable ZipFile zip;
  private final Map<String, List<Version>> byName = new HashMap<>();

  private EarlierApis(@Nullable ZipFile zip) {
    this.zip = zip;
    if (zip != null) {
      zip.stream().map(ZipEntry::getName).forEach(this::add);
    }
  }

  private static EarlierApis open() {
    try {
      return new EarlierApis(
          new ZipFile(Path.of(System.getProperty("java.home"), "lib", "ct.sym").toFile()));
    } catch (IOException absent) {
      return new EarlierApis(null);
    }
  }

  private void add(String entry) {
    String[] parts = entry.split("/", 3);
    if (parts.length == 3 && entry.endsWith(ENDING)) {
      String name = Names.binary(parts[2].substring(0, parts[2].length() - ENDING.length()));
      byName
          .computeIfAbsent(name, unused -> new ArrayList<>(1))
          .add(new Version(parts[0], parts[1], name));
    }
  }

  boolean anyHas(String name) {
    return byName.containsKey(name);
  }

  List<Version> allIn(int release) {
    return byName.values().stream().flatMap(List::stream).filter(one -> one.isIn(release)).toList();
  }

  Optional<Version> find(String name, int release) {
    return byName.getOrDefault(name, List.of()).stream().filter(one -> one.isIn(release)).findAny();
  }

  ClassBytes read(Version version) throws IOException {
    ZipFile file = Objects.requireNonNull(zip);
    String entry =
        String.join("/", version.releases(), version.module(), Names.internal(version.name()));
    try (InputStream in = file.getInputStream(file.getEntry(entry + ENDING))) {
      return ClassBytes.ofJdk(in.readAllBytes());
    }
  }
}
