package dev.spindle.checks.compilation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.ServiceFileFormat.Line;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file in {@code META-INF/services}, read as ServiceLoader reads it.
 *
 * @param bytes empty if it was not read
 * @param unread why it was not read, as words that follow its name
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record ServiceFileContent(
    Path path, byte[] bytes, List<Line> lines, Optional<String> unread) {
  private static final int LIMIT = 1024 * 1024;

  /** Generated entries do not count towards the limit, but memory still needs one. */
  private static final int GENERATED_LIMIT = 64 * LIMIT;

  public static ServiceFileContent read(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(GENERATED_LIMIT);
      String text = new String(bytes, UTF_8);
      int marker = text.indexOf("\n" + ServiceFileFormat.MARKER);
      if ((marker < 0 ? bytes.length : text.length() - marker) > LIMIT) {
        return unread(
            path,
            "has %d bytes, and a service file over 1 MB is refused".formatted(Files.size(path)));
      }
      return new ServiceFileContent(path, bytes, ServiceFileFormat.parse(text), Optional.empty());
    } catch (IOException e) {
      return unread(path, "cannot be read (" + e + ")");
    }
  }

  private static ServiceFileContent unread(Path path, String reason) {
    return new ServiceFileContent(path, new byte[0], List.of(), Optional.of(reason));
  }

  /** The binary name of the service, if the file is well named. */
  public String name() {
    return String.valueOf(path.getFileName());
  }
}
