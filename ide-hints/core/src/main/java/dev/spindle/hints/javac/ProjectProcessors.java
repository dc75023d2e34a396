package dev.spindle.hints.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import dev.spindle.hints.BuildRecord;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import javax.annotation.processing.Processor;

/** A build's annotation processors. Their class loader is kept, so that they run warm. */
public final class ProjectProcessors implements Closeable {
  private final List<String> named;
  private final URLClassLoader loader;

  public static ProjectProcessors of(BuildRecord build) {
    return build.runsProcessors()
        ? new ProjectProcessors(build.processorPath(), build.processors())
        : new ProjectProcessors(List.of(), List.of());
  }

  /** For a server, which outlives many builds. */
  public static ProjectProcessors ofCopies(BuildRecord build, JarCopies copies) throws IOException {
    return build.runsProcessors()
        ? new ProjectProcessors(copies.of(build.processorPath()), build.processors())
        : of(build);
  }

  /** Without names, the processors are those that the path registers. */
  public ProjectProcessors(List<String> path, List<String> named) {
    this.named = named;
    List<URL> urls = new ArrayList<>();
    for (String entry : path) {
      try {
        urls.add(Path.of(entry).toUri().toURL());
      } catch (MalformedURLException e) {
        throw new IllegalArgumentException(entry + " cannot be on a processor path", e);
      }
    }
    // Not our own class loader, whose libraries could be of other versions than theirs.
    this.loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** Of their classes. */
  public List<String> names() {
    return named.isEmpty() ? registered() : named;
  }

  public List<Processor> create() {
    return create(name -> true);
  }

  /** Those whose class names pass. */
  public List<Processor> create(Predicate<String> admitted) {
    List<Processor> processors = new ArrayList<>();
    for (String name : names().stream().filter(admitted).toList()) {
      try {
        processors.add(
            loader.loadClass(name).asSubclass(Processor.class).getConstructor().newInstance());
      } catch (ReflectiveOperationException | LinkageError e) {
        throw new IllegalStateException(
            "The annotation processor %s cannot be loaded: %s"
                .formatted(name, Throwables.getRootCause(e)),
            e);
      }
    }
    return processors;
  }

  /** ServiceLoader links a class before it tells its name, and so cannot pass over a broken one. */
  private List<String> registered() {
    String file = ServiceFileFormat.FOLDER + "/" + Processor.class.getName();
    List<String> names = new ArrayList<>();
    try {
      for (URL registration : Collections.list(loader.getResources(file))) {
        URLConnection connection = registration.openConnection();
        // A cached jar would stay open, and keep its old content.
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .map(ServiceFileFormat::entryOf)
              .forEach(names::add);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return names.stream().filter(name -> !name.isEmpty()).distinct().toList();
  }

  /** Whether a failure has come out of a processor that is not Spindle's. */
  public static boolean haveCaused(Throwable failure) {
    List<StackTraceElement> frames = List.of(Throwables.getRootCause(failure).getStackTrace());
    return frames.stream()
            .noneMatch(frame -> frame.getClassName().startsWith("dev.spindle.generator."))
        && frames.stream()
            .anyMatch(
                frame ->
                    frame.getMethodName().equals("discoverAndRunProcs")
                        || (frame.getMethodName().equals("create")
                            && frame.getClassName().equals(ProjectProcessors.class.getName())));
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
