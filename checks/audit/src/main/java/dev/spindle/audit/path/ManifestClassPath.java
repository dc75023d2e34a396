package dev.spindle.audit.path;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.audit.archive.Archive;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that a manifest's Class-Path adds. Like the JVM, it passes over what is not there. */
final class ManifestClassPath {
  private static final Pattern WORD = Pattern.compile("\\S+");

  private ManifestClassPath() {}

  /** {@code jar} is the path by which the JVM knows the manifest's jar. */
  static List<Path> of(Path jar, String header) {
    List<Path> paths = new ArrayList<>();
    Matcher words = WORD.matcher(header);
    for (int count = 0; count < SearchPath.MAX_JARS && words.find(); count++) {
      fileOf(jar, words.group()).ifPresent(paths::add);
    }
    return paths;
  }

  /** The JVM reads it as a URL, which unlike a URI may hold brackets and the like. */
  private static Optional<Path> fileOf(Path jar, String reference) {
    try {
      URL url = new URL(jar.toUri().toURL(), reference);
      if (!url.getProtocol().equalsIgnoreCase("file") || !url.getHost().matches("(?i)|localhost")) {
        return Optional.empty();
      }
      String file = URLDecoder.decode(url.getFile().replace("+", "%2B"), UTF_8);
      Path path = new File(file).toPath();
      return Optional.of(path)
          .filter(unused -> file.endsWith("/") ? isClassFolder(path, jar) : isJar(path));
    } catch (MalformedURLException | IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }

  /** One that is called a jar counts even if it is damaged, so that this is reported. */
  private static boolean isJar(Path path) {
    return Parts.promisesCode(path.toString()) ? Files.isRegularFile(path) : Archive.isZip(path);
  }

  /** A folder around the jar, such as ".", is mostly there for settings, and may hold anything. */
  private static boolean isClassFolder(Path path, Path jar) {
    return Files.isDirectory(path)
        && (!jar.startsWith(path.normalize()) || ClassFolders.isOne(path));
  }
}
