package dev.spindle.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The checks that the packaged jar registers. */
final class SpindleChecks {
  private static final Set<String> OFF_BY_DEFAULT =
      Set.of("RedundantDriverLoad", "SpindleMigration");

  private SpindleChecks() {}

  static List<String> names() {
    try (ZipFile jar = new ZipFile(Toolchain.jar("toolchain/spindle-checks.jar").toFile())) {
      ZipEntry file =
          jar.getEntry("META-INF/services/com.google.errorprone.bugpatterns.BugChecker");
      return new String(jar.getInputStream(file).readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.substring(line.lastIndexOf('.') + 1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Flags that leave Spindle's default checks on, and no other. */
  static String only() {
    return names().stream()
        .filter(name -> !OFF_BY_DEFAULT.contains(name))
        .collect(Collectors.joining(" -Xep:", "-XepDisableAllChecks -Xep:", ""));
  }
}
