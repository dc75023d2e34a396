package dev.spindle.audit.application;

import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.archive.Place;
import java.util.concurrent.atomic.AtomicLong;

/** Bounds what the service files of one audit can make it keep, and say. */
final class ServiceFileBudget {
  private static final int MAX_LINES = 100_000;
  private static final int MAX_MEGABYTES = 16;

  private final AtomicLong lines = new AtomicLong();
  private final AtomicLong bytes = new AtomicLong();

  ServiceFile parse(Place place, byte[] content) {
    long breaks = 1;
    for (int i = 0; i < content.length; i++) {
      if (content[i] == '\r' || (content[i] == '\n' && (i == 0 || content[i - 1] != '\r'))) {
        breaks++;
      }
    }
    if (lines.addAndGet(breaks) > MAX_LINES
        || bytes.addAndGet(content.length) > MAX_MEGABYTES << 20) {
      throw new BadInputException(
          place,
          "the service files are over the limit of %d lines or %d MB in all"
              .formatted(MAX_LINES, MAX_MEGABYTES));
    }
    return ServiceFile.of(place, content);
  }
}
