package dev.spindle.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The most heap that a collection has left in use, from a JVM's log. */
final class PeakHeap {
  private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

  private PeakHeap() {}

  /** A small young generation makes collections frequent enough to see the peak. */
  static List<String> optionsFor(Path log) {
    return List.of("-XX:+UseSerialGC", "-Xmn16m", "-Xms2g", "-Xlog:gc:file=" + log);
  }

  static int megabytesIn(Path log) throws IOException {
    return AFTER_COLLECTION
        .matcher(Files.readString(log))
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .max()
        .orElseThrow();
  }
}
