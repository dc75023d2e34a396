package dev.spindle.it;

import dev.spindle.hints.build.CheckNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The checks that the packaged jar registers. */
final class SpindleChecks {
  private static final Set<String> OFF_BY_DEFAULT =
      Set.of("RedundantDriverLoad", "SpindleMigration");

  private SpindleChecks() {}

  static List<String> names() {
    try {
      return CheckNames.in(Toolchain.jar("toolchain/spindle-checks.jar"));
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
