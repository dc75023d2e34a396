package dev.spindle.generator.registry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.project.BuildOptions;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The hand-written service files, which a build tool may have deleted from the output.
 *
 * @param folders as in {@link BuildOptions#RESOURCE_FOLDERS}
 * @param areCopiedLater whether the tool brings back a missing one after the compiler, and merges
 *     it
 */
public record HandWritten(String folders, boolean areCopiedLater) {
  /**
   * Eclipse compiles before the resources are copied, and without a plugin nothing tells where
   * from.
   */
  public static final String OF_MAVEN =
      "classes:../../src/main/resources,test-classes:../../src/test/resources";

  /** The source of a file that the output lacks. */
  Optional<Path> sourceOfMissing(String name, OutputFolder classes) throws IOException {
    for (String pair : folders.split(",", -1)) {
      String[] parts = pair.split(":", 2);
      // Normalised, since the way up leads through folders that may not be there yet.
      Optional<Path> source =
          classes
              .root()
              .filter(root -> parts.length == 2 && root.endsWith(parts[0]))
              .map(root -> root.resolve(parts[1]).resolve(name).normalize());
      if (source.filter(Files::isRegularFile).isPresent() && !classes.exists(name)) {
        return source;
      }
    }
    return Optional.empty();
  }

  /** Nothing of a file that the build filters, since its placeholders are no class names. */
  static byte[] contentOf(Path source) throws IOException {
    byte[] content = Files.readAllBytes(source);
    return ServiceFileFormat.isTemplate(new String(content, ISO_8859_1)) ? new byte[0] : content;
  }
}
