package dev.spindle.audit.path;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.audit.archive.Archive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Tells a tar file with code from one with data. Neither is opened, but the first is named. */
public final class TarFiles {
  private static final int BLOCK = 512;
  private static final int NAME_BYTES = 100;
  private static final int PACKED_BYTES_SEEN = 4 << 20;
  private static final int MAX_BLOCKS = 64 * 1024;
  private static final Pattern OF_CODE = Pattern.compile("[ -~]*\\.(class|[jwe]ar)\\x00*");

  private TarFiles() {}

  public static boolean isNamedAsOne(String name) {
    return name.endsWith(".tar") || name.endsWith(".tar.gz") || name.endsWith(".tgz");
  }

  /** Judged by the names among its first megabytes. */
  public static boolean holdsCode(Archive archive, String name) {
    if (!isNamedAsOne(name)) {
      return false;
    }
    try (InputStream packed = new ByteArrayInputStream(archive.head(name, PACKED_BYTES_SEEN));
        InputStream in = name.endsWith("gz") ? new GZIPInputStream(packed) : packed) {
      byte[] block = new byte[BLOCK];
      for (int i = 0; i < MAX_BLOCKS && in.readNBytes(block, 0, BLOCK) == BLOCK; i++) {
        if (OF_CODE.matcher(new String(block, 0, NAME_BYTES, ISO_8859_1)).matches()) {
          return true;
        }
      }
      return false;
    } catch (IOException endOfWhatWasSeen) {
      return false;
    }
  }
}
