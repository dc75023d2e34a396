package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.Worker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** The JVMs of the checks. All projects share them, and they end with the build. */
public abstract class Workers implements BuildService<BuildServiceParameters.None>, AutoCloseable {
  private final Map<List<Object>, Worker> started = new HashMap<>();

  synchronized Worker on(Path javaHome, List<Path> classPath, List<String> jvmArguments)
      throws IOException {
    List<Object> key = List.of(javaHome, classPath, jvmArguments);
    Worker worker = started.get(key);
    if (worker == null) {
      worker = new Worker(javaHome, classPath, jvmArguments);
      started.put(key, worker);
    }
    return worker;
  }

  @Override
  public synchronized void close() {
    started.values().forEach(Worker::close);
  }
}
