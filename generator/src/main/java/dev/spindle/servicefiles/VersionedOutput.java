package dev.spindle.servicefiles;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The output folder for one release of a multi-release jar. The JVM reads no service file there.
 *
 * @param base the top of the jar
 */
public record VersionedOutput(Path base, String release) {

  public static Optional<VersionedOutput> of(Path output) {
    Path versions = output.getParent();
    String release = String.valueOf(output.getFileName());
    return versions != null && versions.endsWith("META-INF/versions") && release.matches("\\d+")
        ? Optional.of(new VersionedOutput(output.resolve("../../..").normalize(), release))
        : Optional.empty();
  }

  /** Spindle does not list it by itself, since older JDKs would then fail on the entry. */
  public String explain(String described, String service, String provider) {
    return ("%s is compiled to META-INF/versions/%s, where ServiceLoader reads no service file, so it will not be found on the class path."
            + " Give the base sources an annotated class of the same name, which this one then replaces."
            + " If the jar never runs below JDK %2$s, list %s in %s/%s instead")
        .formatted(described, release, provider, ServiceFileFormat.FOLDER, service);
  }
}
