package dev.spindle.hints.javac;

import com.google.common.base.Throwables;
import dev.spindle.hints.BuildRecord;
import java.io.Closeable;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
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

  public List<Processor> create() {
    return create(name -> true);
  }

  /** Those whose class names pass. */
  public List<Processor> create(Predicate<String> admitted) {
    List<Processor> processors = new ArrayList<>();
    if (named.isEmpty()) {
      ServiceLoader.load(Processor.class, loader).stream()
          .filter(provider -> admitted.test(provider.type().getName()))
          .forEach(provider -> processors.add(provider.get()));
    }
    for (String name : named.stream().filter(admitted).toList()) {
      try {
        processors.add(
            loader.loadClass(name).asSubclass(Processor.class).getConstructor().newInstance());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(
            "The annotation processor " + name + " cannot be loaded", e);
      }
    }
    return processors;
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
