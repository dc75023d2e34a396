package dev.spindle.gradle.tasks;

import dev.spindle.audit.build.BuildLog;
import dev.spindle.hints.build.Jdk;
import dev.spindle.hints.build.ServiceTraces;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradle.api.Task;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileSystemLocation;
import org.gradle.api.logging.Logger;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.jvm.toolchain.JavaInstallationMetadata;
import org.jspecify.annotations.Nullable;

/** From Gradle's types to the engine's. */
public final class Adapters {
  private Adapters() {}

  static BuildLog logOf(Task task) {
    Logger logger = task.getLogger();
    return new BuildLog(logger::error, logger::warn, logger::lifecycle);
  }

  public static Jdk jdkOf(JavaCompile compile) {
    JavaInstallationMetadata jdk = compile.getJavaCompiler().get().getMetadata();
    return new Jdk(
        jdk.getInstallationPath().getAsFile().toPath(), jdk.getLanguageVersion().asInt());
  }

  static List<Path> pathsOf(FileCollection files) {
    return files.getFiles().stream().map(File::toPath).toList();
  }

  /** Fails if any of them could not be resolved. */
  static FileCollection filesOf(ArtifactCollection artifacts) throws IOException {
    Optional<Throwable> failure = artifacts.getFailures().stream().findFirst();
    if (failure.isPresent()) {
      throw new IOException(causeOf(failure.get()), failure.get());
    }
    return artifacts.getArtifactFiles();
  }

  static String causeOf(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  static Charset charsetOf(@Nullable String encoding) {
    return encoding == null ? Charset.defaultCharset() : Charset.forName(encoding);
  }

  /** False if they cannot be read, which the task that takes them reports better. */
  static boolean hasAnnotations(FileCollection sources, @Nullable String encoding) {
    try {
      return ServiceTraces.anyIsAnnotated(pathsOf(sources), charsetOf(encoding));
    } catch (IOException | IllegalArgumentException unreadable) {
      return false;
    }
  }

  static Path pathOf(Provider<? extends FileSystemLocation> location) {
    return location.get().getAsFile().toPath();
  }

  static List<String> textsOf(Collection<Path> paths) {
    return paths.stream().map(Path::toString).toList();
  }
}
