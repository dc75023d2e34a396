package dev.spindle.hints.check;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.JavacTaskImpl;
import com.sun.tools.javac.util.Context;
import dev.spindle.checks.compilation.SourceObserver;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.HintCollector;
import dev.spindle.hints.basis.FindingsBasis;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Outcome;
import dev.spindle.hints.javac.CheckRunner;
import dev.spindle.hints.javac.FileManagers;
import dev.spindle.hints.javac.JavacErrors;
import dev.spindle.hints.javac.JavacOptions;
import dev.spindle.hints.javac.Messages;
import dev.spindle.hints.javac.ProjectProcessors;
import dev.spindle.hints.sarif.SarifRun;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Checks sources that a build has just compiled, where they are. What the processors generated is
 * there already, so only Lombok runs again, whose work is in no file. Nothing is written.
 *
 * <p>javac enters every file, so the checks see each declaration as in a whole compilation. It
 * attributes only the files that concern services, and those that a check goes on to read.
 */
public final class BuildCheck {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  /** By Lombok's jar, so that it gets warm too. */
  private final Map<String, ProjectProcessors> lomboks = new ConcurrentHashMap<>();

  public Outcome run(Job job) throws IOException {
    BuildRecord build = job.record();
    Charset encoding = Charset.forName(build.encoding());
    CompiledSources sources =
        new CompiledSources(build, job.files().stream().map(Path::of).toList());
    CheckRunner checks = new CheckRunner(build.errorProne());
    boolean whole =
        job.kind() == Job.Kind.CHECK_ALL_CODE
            || checks.needsAllCode()
            || sources.haveImplicitOnes();
    List<Processor> processors = lombokOf(build);
    List<String> options = JavacOptions.inPlace(build);
    if (processors.isEmpty()) {
      options.add("-proc:none");
    }
    JavacErrors errors = new JavacErrors();
    HintCollector collector = new HintCollector(UnaryOperator.identity());
    List<String> obstacles = new ArrayList<>();
    FindingsBasis basis;
    try (StandardJavaFileManager manager = FileManagers.open(build, errors, encoding)) {
      JavacTaskImpl task =
          (JavacTaskImpl)
              JAVAC.getTask(
                  Writer.nullWriter(),
                  manager,
                  errors,
                  options,
                  null,
                  manager.getJavaFileObjectsFromPaths(sources.files()));
      if (!processors.isEmpty()) {
        task.setProcessors(processors);
      }
      Iterable<? extends CompilationUnitTree> units = task.parse();
      sources.readClassesOf(units, manager);
      if (whole) {
        task.analyze();
      } else {
        task.enter();
      }
      Context context = task.getContext();
      OnDemandAttribution attribution =
          new OnDemandAttribution(
              context, unit -> whole ? Optional.empty() : sources.receiversOfClassesIn(unit));
      context.put(SourceObserver.class, attribution);
      Predicate<CompilationUnitTree> withCode = unit -> whole || sources.concernsServices(unit);
      for (CompilationUnitTree unit : units) {
        if (withCode.test(unit)) {
          attribution.needs(unit);
        }
      }
      List<String> unchecked = checks.scan(task, units, withCode, collector, () -> {});
      obstacleAmong(errors).ifPresent(obstacles::add);
      obstacles.addAll(unchecked);
      if (!obstacles.isEmpty()) {
        attribution.wentThroughAll();
      }
      basis =
          sources.basis(
              attribution, whole ? Set.of() : UsedFiles.by(attribution.attributed(), context));
    }
    return new Outcome(
        Messages.of(collector.hints(), file -> read(file, encoding)),
        obstacles,
        new SarifRun(Path.of(job.root())).of(collector.hints(), obstacles).toString(),
        basis.toText(),
        List.of(),
        0,
        List.of());
  }

  /** Some errors are about the encoding of a comment, and hide nothing. */
  private static Optional<String> obstacleAmong(JavacErrors errors) {
    return errors.all.stream()
        .filter(error -> !error.code().equals("compiler.err.unmappable.encoding"))
        .findFirst()
        .map(
            error ->
                "Findings may be missing, since javac has errors of its own: "
                    + error.describe(UnaryOperator.identity()));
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

  private static Optional<String> read(Path file, Charset encoding) {
    try {
      return Optional.of(new String(Files.readAllBytes(file), encoding));
    } catch (IOException justDeleted) {
      return Optional.empty();
    }
  }
}
