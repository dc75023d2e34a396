package dev.spindle.hints.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Tells which annotation processors may write Spindle's annotations into the sources they generate.
 */
public final class ProcessorJars {
  private static final String REGISTRATION =
      ServiceFileFormat.FOLDER + "/javax.annotation.processing.Processor";

  /** A processor that merely has an annotation of Spindle's holds only its descriptor. */
  private static final Pattern MENTION =
      Pattern.compile("dev\\.spindle\\b|(?<!L)dev/spindle/[A-Z]");

  /** By the stamp of a jar, since a build's modules mostly share their processors. */
  private final Map<String, String> verdicts = new ConcurrentHashMap<>();

  /** {@code state} keeps the verdicts for the next build, since a jar has to be read whole. */
  public boolean anyMentionsSpindle(List<Path> path, List<String> named, BuildState state)
      throws IOException {
    boolean found = false;
    for (Path entry : path) {
      if (!String.valueOf(entry.getFileName()).startsWith("spindle-")
          && hasProcessor(entry, named)) {
        String stamp = new Fingerprint().add(FileTree.of(entry)).text();
        String verdict = state.get(stamp).orElse(verdicts.get(stamp));
        verdict = verdict != null ? verdict : String.valueOf(mentionsSpindle(entry));
        verdicts.put(stamp, verdict);
        state.put(stamp, verdict);
        found |= Boolean.parseBoolean(verdict);
      }
    }
    state.save();
    return found;
  }

  /** Whether a jar or folder registers a processor, or holds one of those that are named. */
  public static boolean hasProcessor(Path entry, List<String> named) throws IOException {
    List<String> files = new ArrayList<>(List.of(REGISTRATION));
    named.forEach(name -> files.add(name.replace('.', '/') + ".class"));
    if (!Files.isRegularFile(entry)) {
      return files.stream().anyMatch(file -> Files.exists(entry.resolve(file)));
    }
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      return files.stream().anyMatch(file -> jar.getEntry(file) != null);
    } catch (ZipException compilerWillSaySo) {
      return false;
    }
  }

  /** Whether a class or a template in a jar or folder names Spindle's package. */
  private static boolean mentionsSpindle(Path entry) throws IOException {
    try (FileSystem jar = Files.isDirectory(entry) ? null : FileSystems.newFileSystem(entry)) {
      Path root = jar == null ? entry : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          // The pom in a jar names the group of Spindle's plugin.
          String text =
              file.startsWith(root.resolve("META-INF/maven"))
                  ? ""
                  : Files.readString(file, ISO_8859_1);
          if (text.contains("spindle") && MENTION.matcher(text).find()) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
