package dev.spindle.sarif;

import static dev.spindle.sarif.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** The parts of a report that the checks and the audit write alike. */
public final class Sarif {
  private static final String FINGERPRINT = "spindle/v1";

  private Sarif() {}

  /** A message that stays text: SARIF would read braces as placeholders, and brackets as links. */
  public static JsonObject message(String text) {
    StringBuilder escaped = new StringBuilder();
    int backslashes = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '{' || c == '}') {
        escaped.append(c);
      } else if (c == '[' || c == ']') {
        // A backslash of the text's own must not cancel the one that is added.
        escaped.append("\\".repeat(backslashes + 1));
      }
      escaped.append(c);
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return object("text", escaped.toString());
  }

  /** {@code identity} is what makes it the same finding in the next run, besides the rule. */
  public static JsonObject result(
      String rule, String level, String message, JsonObject location, List<String> identity) {
    return object(
        "ruleId", rule,
        "level", level,
        "message", message(message),
        "locations", List.of(location),
        "partialFingerprints",
            object(FINGERPRINT, digest(rule + "\n" + String.join("\n", identity))));
  }

  /** A rule, whose help is its page: the resource {@code help/NAME.md} beside {@code owner}. */
  public static JsonObject rule(String name, String summary, String level, Class<?> owner) {
    String page = page(name, summary, owner);
    return object(
        "id", name,
        "name", name,
        "shortDescription", object("text", summary),
        "fullDescription",
            object(
                "text", page.replaceFirst("(?s)^#.*?\\*\\* (.*?)\n\n.*", "$1").replace('\n', ' ')),
        "help", object("text", page, "markdown", page),
        "defaultConfiguration", object("level", level));
  }

  /** The page without its links, which lead nowhere outside the manual. */
  private static String page(String name, String summary, Class<?> owner) {
    try (InputStream in = owner.getResourceAsStream("help/" + name + ".md")) {
      return in == null
          ? summary
          : new String(in.readAllBytes(), UTF_8)
              .replaceAll("\\[([^]]+)]\\([^)]+\\.md[^)]*\\)", "$1");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Relative to the root, or absolute for a file outside it. */
  public static String uri(Path root, Path file) {
    // javac gives real paths, and either may have been reached through a link.
    return file.startsWith(root) || !real(file).startsWith(real(root))
        ? spell(root, file)
        : spell(real(root), real(file));
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path;
    }
  }

  private static String spell(Path root, Path file) {
    String relative = root.toUri().relativize(file.toUri()).toASCIIString();
    // A colon in the first segment would read as a scheme.
    return file.startsWith(root) ? relative.replace(":", "%3A") : relative;
  }

  public static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
