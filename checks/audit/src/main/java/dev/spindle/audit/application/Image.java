package dev.spindle.audit.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.archive.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A run-time image from jlink, as its {@code release} file describes it. Its classes can only be
 * read by running code from the image, so the jars that it was linked from stand in for them.
 */
public record Image(Place place, Set<String> modules, int release) {
  private static final int MAX_BYTES = 1024 * 1024;

  public static Optional<Image> at(Path folder) {
    Path file = folder.resolve("release");
    if (!Files.isRegularFile(file)
        || !Files.isRegularFile(folder.resolve("lib").resolve("modules"))) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      String text = new String(in.readNBytes(MAX_BYTES), UTF_8);
      Matcher modules = Pattern.compile("(?m)^MODULES=\"([^\"]+)\"").matcher(text);
      Matcher version = Pattern.compile("(?m)^JAVA_VERSION=\"(\\d{1,3})").matcher(text);
      if (!modules.find() || !version.find()) {
        throw new BadInputException(
            Place.of(file), "does not state the image's MODULES and JAVA_VERSION");
      }
      return Optional.of(
          new Image(
              Place.of(folder),
              Set.copyOf(List.of(modules.group(1).split(" ", -1))),
              Integer.parseInt(version.group(1))));
    } catch (IOException e) {
      throw new BadInputException(Place.of(file), e);
    }
  }

  public boolean holds(Jar jar) {
    return jar.descriptor().filter(module -> modules.contains(module.name())).isPresent();
  }
}
