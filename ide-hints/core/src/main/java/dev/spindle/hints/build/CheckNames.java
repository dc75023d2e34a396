package dev.spindle.hints.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The names of Spindle's checks, for those who cannot load them. */
public final class CheckNames {
  private static final String FILE =
      ServiceFileFormat.FOLDER + "/com.google.errorprone.bugpatterns.BugChecker";

  private CheckNames() {}

  /** A check is named after its class. */
  public static List<String> in(Path checksJar) throws IOException {
    try (ZipFile jar = new ZipFile(checksJar.toFile())) {
      ZipEntry file = jar.getEntry(FILE);
      if (file == null) {
        throw new IOException(checksJar + " registers no checks");
      }
      return ServiceFileFormat.parse(new String(jar.getInputStream(file).readAllBytes(), UTF_8))
          .stream()
          .map(line -> line.entry().substring(line.entry().lastIndexOf('.') + 1))
          .toList();
    }
  }
}
