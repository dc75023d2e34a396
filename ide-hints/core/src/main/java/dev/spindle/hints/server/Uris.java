package dev.spindle.hints.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads file URIs as editors write them, which is often not as the standard says. */
final class Uris {
  private static final Pattern FILE =
      Pattern.compile("(?is)file:(?://(?<host>[^/]*))?(?<path>/.*)");
  private static final Pattern RAW = Pattern.compile("(?s)%(?!\\p{XDigit}{2})|[^\\w%/.~:-]");

  private Uris() {}

  /** The file's real path, as the build recorded it, even where the editor came through a link. */
  static Optional<Path> pathOf(@Nullable String uri) {
    return pathAsSpelled(uri).map(Uris::real);
  }

  static Optional<Path> pathAsSpelled(@Nullable String uri) {
    Matcher parts = FILE.matcher(Objects.requireNonNullElse(uri, ""));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String host = Objects.requireNonNullElse(parts.group("host"), "");
    String path = RAW.matcher(parts.group("path")).replaceAll(raw -> escape(raw.group()));
    try {
      return Optional.of(
          Path.of(URI.create("file://" + (host.equalsIgnoreCase("localhost") ? "" : host) + path))
              .normalize());
    } catch (IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }

  private static String escape(String text) {
    return HexFormat.of().withPrefix("%").formatHex(text.getBytes(UTF_8));
  }

  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notOnDiskYet) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(parent.relativize(path));
    }
  }
}
