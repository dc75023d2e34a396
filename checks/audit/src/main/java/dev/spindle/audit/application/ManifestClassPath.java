package dev.spindle.audit.application;

import dev.spindle.model.ServiceFileFormat;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that a manifest's Class-Path adds. Like the JVM, it passes over what is not there. */
final class ManifestClassPath {
  private static final Pattern WORD = Pattern.compile("\\S+");

  private ManifestClassPath() {}

  /** {@code jar} is the real path of the manifest's jar. */
  static List<Path> of(Path jar, Map<String, String> manifest) {
    List<Path> paths = new ArrayList<>();
    Matcher words = WORD.matcher(manifest.getOrDefault("Class-Path", ""));
    for (int count = 0; count < SearchPath.MAX_JARS && words.find(); count++) {
      String word = words.group();
      fileOf(jar.toUri(), word).filter(path -> isSearched(word, path, jar)).ifPresent(paths::add);
    }
    return paths;
  }

  private static boolean isSearched(String word, Path path, Path jar) {
    if (!word.matches("(.*/)?\\.{0,2}")) {
      return word.matches("(?i).*\\.(jar|zip)") && Files.isRegularFile(path);
    }
    // A folder around the jar, such as ".", is mostly there for settings, and may hold anything.
    return Files.isDirectory(jar.startsWith(path) ? path.resolve(ServiceFileFormat.FOLDER) : path);
  }

  private static Optional<Path> fileOf(URI base, String reference) {
    try {
      URI uri = base.resolve(new URI(reference));
      return "file".equalsIgnoreCase(uri.getScheme()) && uri.getAuthority() == null
          ? Optional.of(Path.of(uri))
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }
}
