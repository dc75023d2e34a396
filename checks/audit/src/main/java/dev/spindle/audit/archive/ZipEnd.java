package dev.spindle.audit.archive;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/**
 * Checks the record that ends a zip file, before ZipFile sees it. ZipFile would load a directory of
 * any size, and takes a truncated Spring Boot jar for the last whole jar inside it.
 */
final class ZipEnd {
  private static final int MAX_ENTRIES = 1_000_000;

  private static final int END = 0x06054b50;
  private static final int END_LENGTH = 22;
  private static final int ZIP64_LOCATOR = 0x07064b50;
  private static final int ZIP64_END = 0x06064b50;
  private static final int ZIP64_LENGTH = 56 + 20;
  private static final int LOCAL_HEADER = 0x04034b50;
  private static final int DIRECTORY_HEADER = 0x02014b50;
  private static final int MAX_COMMENT = 0xFFFF;

  private ZipEnd() {}

  static void check(Path path, Place place) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      if (file.length() == 0) {
        throw new BadInputException(place, "the file is empty");
      }
      if (!findAndCheck(file, place)) {
        throw hasEntryBefore(file, file.length())
            ? truncated(place)
            : new BadInputException(place, "is not a jar, a war or a class folder");
      }
    }
  }

  static boolean isIn(Path path, Place place) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      return findAndCheck(file, place);
    }
  }

  static void checkEntries(long count, Place place) {
    if (count < 0 || count > MAX_ENTRIES) {
      throw new BadInputException(place, "has more entries than the limit of " + MAX_ENTRIES);
    }
  }

  /** Nearly every archive ends with the record, so a short look comes first. */
  private static boolean findAndCheck(RandomAccessFile file, Place place) throws IOException {
    return findAndCheck(file, 0, place) || findAndCheck(file, MAX_COMMENT, place);
  }

  private static boolean findAndCheck(RandomAccessFile file, int comment, Place place)
      throws IOException {
    long start = Math.max(0, file.length() - comment - END_LENGTH - ZIP64_LENGTH);
    ByteBuffer tail = read(file, start, file.length() - start);
    for (int at = tail.limit() - END_LENGTH; at >= (start == 0 ? 0 : ZIP64_LENGTH); at--) {
      if (tail.getInt(at) != END) {
        continue;
      }
      int zip64 = at - ZIP64_LENGTH;
      boolean large =
          zip64 >= 0 && tail.getInt(at - 20) == ZIP64_LOCATOR && tail.getInt(zip64) == ZIP64_END;
      long entries =
          large ? tail.getLong(zip64 + 32) : Short.toUnsignedLong(tail.getShort(at + 10));
      long size = large ? tail.getLong(zip64 + 40) : Integer.toUnsignedLong(tail.getInt(at + 12));
      long offset = large ? tail.getLong(zip64 + 48) : Integer.toUnsignedLong(tail.getInt(at + 16));
      long directory = start + (large ? zip64 : at) - size;
      if (size < 0
          || directory < 0
          || (size > 0 && read(file, directory, 4).getInt() != DIRECTORY_HEADER)) {
        continue;
      }
      checkEntries(entries, place);
      Limit.DIRECTORY.check(size, place);
      // What stands before the archive may be a launch script, but not the start of another.
      if (hasEntryBefore(file, directory - offset)) {
        throw truncated(place);
      }
      return true;
    }
    return false;
  }

  private static boolean hasEntryBefore(RandomAccessFile file, long end) throws IOException {
    ByteBuffer head =
        read(file, 0, Math.max(0, Math.min(Math.min(end, file.length()), MAX_COMMENT)));
    for (int at = 0; at + 4 <= head.limit(); at++) {
      // A script is text. In a native launcher, the four bytes could stand by chance.
      if (head.get(at) == 0) {
        return false;
      }
      if (head.getInt(at) == LOCAL_HEADER) {
        return true;
      }
    }
    return false;
  }

  private static BadInputException truncated(Place place) {
    return new BadInputException(
        place,
        "the archive is truncated or damaged: its directory is missing. Build or fetch it again");
  }

  private static ByteBuffer read(RandomAccessFile file, long start, long length)
      throws IOException {
    byte[] bytes = new byte[(int) length];
    file.seek(start);
    file.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
