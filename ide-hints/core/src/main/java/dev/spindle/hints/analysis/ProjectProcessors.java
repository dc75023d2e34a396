package dev.spindle.hints.analysis;

import dev.spindle.hints.BuildRecord;
import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;

/** A build's annotation processors. Their class loader is kept, so that they run warm. */
final class ProjectProcessors implements Closeable {
  private final BuildRecord build;
  private final URLClassLoader loader;

  ProjectProcessors(BuildRecord build) throws IOException {
    this.build = build;
    List<URL> urls = new ArrayList<>();
    for (String entry : build.processorPath()) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    // Not our own class loader, whose libraries could be of other versions than theirs.
    this.loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  List<Processor> create() {
    List<Processor> processors = new ArrayList<>();
    if (!build.runsProcessors()) {
      return processors;
    }
    if (build.processors().isEmpty()) {
      ServiceLoader.load(Processor.class, loader).forEach(processors::add);
    }
    for (String name : build.processors()) {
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

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
