package dev.spindle.hints.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.errorprone.annotations.Immutable;
import dev.spindle.hints.java8.OldJvm;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The JDK that compiles some sources. */
@Immutable
public record Jdk(Path home, int release) {
  /** The one that runs the build tool. */
  public static final Jdk RUNNING =
      new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());

  static final String CLASSES_OF_8 = "jre/lib/rt.jar";
  private static final Pattern VERSION =
      Pattern.compile("(?m)^(?:JAVA_VERSION=\"|Implementation-Version: )(?:1\\.)?(\\d+)");

  /** JDK 8 gives the JRE within it as its home. */
  private static final Pattern HOME = Pattern.compile("(?m)^ +java\\.home = (.+?)(?:[/\\\\]jre)?$");

  /** None if the program is no JDK's, as a wrapper script is not. */
  public static Optional<Jdk> around(Path javac) {
    try {
      // On Windows, the file's name goes on with ".exe".
      Path real = Files.exists(javac) ? javac.toRealPath() : javac;
      Path home = real.resolveSibling("").resolveSibling("");
      Matcher version = VERSION.matcher(new String(descriptionOf(home), ISO_8859_1));
      return version.find()
          ? Optional.of(new Jdk(home, Integer.parseInt(version.group(1))))
          : Optional.empty();
    } catch (IOException noJdk) {
      return Optional.empty();
    }
  }

  /** Runs a command that starts some javac, to learn which. None if it does not tell. */
  public static Optional<Path> javacBehind(String command, Path folder) {
    try {
      Process javac =
          new ProcessBuilder(command, "-J-XshowSettings:properties", "-version")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      javac.getOutputStream().close();
      try (InputStream settings = javac.getInputStream()) {
        Matcher home = HOME.matcher(new String(settings.readAllBytes(), Charset.defaultCharset()));
        return home.find() ? Optional.of(Path.of(home.group(1), "bin", "javac")) : Optional.empty();
      }
    } catch (IOException cannotBeRun) {
      return Optional.empty();
    }
  }

  /** Some builds have no file "release", and then the manifest of their own classes tells. */
  private static byte[] descriptionOf(Path home) throws IOException {
    if (Files.exists(home.resolve("release"))) {
      return Files.readAllBytes(home.resolve("release"));
    }
    Path classes =
        home.resolve(Files.exists(home.resolve(CLASSES_OF_8)) ? CLASSES_OF_8 : "lib/jrt-fs.jar");
    try (FileSystem jar = FileSystems.newFileSystem(classes)) {
      return Files.readAllBytes(jar.getPath(JarFile.MANIFEST_NAME));
    }
  }

  /** Whether the generator and the checks cannot run in it. */
  public boolean isOld() {
    return release < OldJvm.OLDEST_JDK;
  }

  /** The JDK on which its sources can be checked. */
  public Jdk forChecks() {
    return isOld() ? RUNNING : this;
  }
}
