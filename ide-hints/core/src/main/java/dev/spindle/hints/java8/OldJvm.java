package dev.spindle.hints.java8;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;

/** A build tool's JVM that is too old for Spindle, where it can only keep providers from loss. */
public final class OldJvm {
  /** The oldest JDK on which the generator and the checks run. */
  public static final int OLDEST_JDK = 17;

  private static final int RELEASE =
      Integer.parseInt(System.getProperty("java.specification.version").replaceFirst("^1\\.", ""));

  private final String tool;

  public OldJvm(String tool) {
    this.tool = tool;
  }

  public static boolean isRunning() {
    return RELEASE < OLDEST_JDK;
  }

  public String notChecked(String module) {
    return "Spindle has not checked " + module + ": " + cause();
  }

  /** {@code task} is what Spindle cannot do, as in "run spindle:fix". */
  public String cannot(String task) {
    return String.format(
        "Spindle cannot %s: %s. Start %s on that, and to compile with JDK %s, make it the toolchain",
        task, cause(), tool, RELEASE);
  }

  /** Why a module must not be built, if one of its sources has annotations. */
  public Optional<String> refusalOf(String module, Iterable<File> sources) throws IOException {
    for (File source : sources) {
      if (source.isFile() && source.getName().matches(".*\\.(java|kt|groovy|scala)")) {
        // Without its zero bytes, UTF-16 has the same letters as other encodings.
        String text = new String(Files.readAllBytes(source.toPath()), ISO_8859_1).replace("\0", "");
        if (AnnotationSign.isIn(text)) {
          return Optional.of(cannot("generate for the annotations of " + module));
        }
      }
    }
    return Optional.empty();
  }

  private String cause() {
    return tool + " runs on JDK " + RELEASE + ", and Spindle needs JDK " + OLDEST_JDK + " or later";
  }
}
