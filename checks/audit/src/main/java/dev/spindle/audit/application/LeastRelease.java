package dev.spindle.audit.application;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.Limit;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.path.Manifests;
import dev.spindle.audit.path.Ownership;
import dev.spindle.audit.path.Packaging;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The oldest JDK that an application can be meant for, where the user does not state one. */
public final class LeastRelease {
  /** An optional part for a later JDK is smaller than this share of a distribution. */
  private static final int SHARE = 10;

  private LeastRelease() {}

  /** That of the class that a jar's manifest starts, or 0 if there is none to read. */
  public static int ofStart(Path path) {
    if (!Files.isRegularFile(path)) {
      return 0;
    }
    try (Archive archive = Archive.open(path)) {
      Map<String, String> manifest = Manifests.read(archive, true);
      String file =
          Names.fileOf(
              manifest
                  .getOrDefault("Start-Class", manifest.getOrDefault("Main-Class", ""))
                  .strip());
      for (String folder : List.of("", Packaging.SPRING_BOOT.classes(), Packaging.WAR.classes())) {
        if (archive.has(folder + file)) {
          return new ClassBytes(archive.read(folder + file, Limit.CLASS_FILE)).release();
        }
      }
      return 0;
    } catch (IOException reportedByTheScan) {
      return 0;
    }
  }

  /** That which a good part of the jars of a distribution needs, or 0 if it is none. */
  public static int ofShipped(List<Jar> jars) {
    List<Jar> shipped =
        jars.stream()
            .filter(jar -> jar.root().placement().ownership() == Ownership.SHIPPED)
            .sorted(Comparator.comparingInt(jar -> -jar.release))
            .toList();
    long left = shipped.stream().mapToLong(jar -> jar.classCount).sum() / SHARE;
    for (Jar jar : shipped) {
      left -= jar.classCount;
      if (left < 0) {
        return jar.release;
      }
    }
    return 0;
  }
}
