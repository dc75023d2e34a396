package dev.spindle.hints.check;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.HintCollector;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Outcome;
import dev.spindle.hints.javac.CheckRunner;
import dev.spindle.hints.javac.JavacErrors;
import dev.spindle.hints.javac.ProjectProcessors;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Checks sources that a build has just compiled, where they are. What the processors generated is
 * there already, so only Lombok runs again, whose work is in no file. Nothing is written.
 */
public final class BuildCheck {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  /** By Lombok's jar, so that it gets warm too. */
  private final Map<String, ProjectProcessors> lomboks = new ConcurrentHashMap<>();

  /** The runs that have begun beside a build's compiler, by that one's output. */
  private final Map<String, CompletableFuture<Optional<CheckRun>>> begun =
      new ConcurrentHashMap<>();

  /**
   * Begins on sources that the build is still compiling. It does nothing where a processor may add
   * to them, and a failure is left for the check itself to meet.
   */
  public void begin(Job job, Executor threads) {
    begun.computeIfAbsent(
        job.record().classOutput(),
        unused -> CompletableFuture.supplyAsync(() -> tryToBegin(job), threads));
  }

  private static Optional<CheckRun> tryToBegin(Job job) {
    try (ProjectProcessors processors = ProjectProcessors.of(job.record())) {
      return processors.names().stream().allMatch(name -> name.startsWith("dev.spindle."))
          ? Optional.of(new CheckRun(job, List.of()))
          : Optional.empty();
    } catch (IOException | RuntimeException | Error metAgainLater) {
      return Optional.empty();
    }
  }

  public Outcome run(Job job) throws IOException {
    CompletableFuture<Optional<CheckRun>> early = begun.remove(job.record().classOutput());
    try (CheckRun run = early == null ? null : early.join().orElse(null)) {
      if (run != null && run.fits(job)) {
        return run.finish(job.kind());
      }
    }
    try (CheckRun run = new CheckRun(job, lombokOf(job.record()))) {
      return run.finish(job.kind());
    }
  }

  /** Loads javac and the checks while the build is still compiling. */
  public void warmUp() {
    String text =
        "class A { Object a = java.util.ServiceLoader.load(Runnable.class); int b(int c) { return c; } }";
    JavaFileObject source =
        new SimpleJavaFileObject(URI.create("memory:///A.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    try {
      JavacTask task =
          (JavacTask)
              JAVAC.getTask(
                  Writer.nullWriter(),
                  null,
                  new JavacErrors(),
                  List.of("-proc:none", "--class-path", File.separator + "none"),
                  null,
                  List.of(source));
      Iterable<? extends CompilationUnitTree> units = task.parse();
      task.analyze();
      new CheckRunner(List.of())
          .scan(task, units, new HintCollector(UnaryOperator.identity()), () -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Processor> lombokOf(BuildRecord build) {
    boolean mayRun =
        build.runsProcessors()
            && (build.processors().isEmpty()
                || build.processors().stream().anyMatch(name -> name.startsWith("lombok.")));
    return build.processorPath().stream()
        .filter(
            entry ->
                mayRun
                    && String.valueOf(Path.of(entry).getFileName())
                        .matches("lombok(-[\\d.]+[^/]*)?\\.jar"))
        .findFirst()
        .map(
            jar ->
                lomboks
                    .computeIfAbsent(jar, unused -> new ProjectProcessors(List.of(jar), List.of()))
                    .create())
        .orElse(List.of());
  }
}
