package dev.spindle.hints.check;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.api.JavacTaskImpl;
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
import dev.spindle.hints.sarif.SarifRun;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Processor;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * One run of javac and the checks. javac enters every file, so the checks see each declaration as
 * in a whole compilation. It attributes only the files that concern services, and those that a
 * check goes on to read.
 */
final class CheckRun implements Closeable {
  private final Job job;
  private final Charset encoding;
  private final CheckRunner checks;
  private final JavacErrors errors = new JavacErrors();
  private final StandardJavaFileManager manager;
  private final JavacTaskImpl task;
  private final Iterable<? extends CompilationUnitTree> units;
  private final CompiledSources sources;
  private final OnDemandAttribution attribution;

  /** Does all that needs no class files. */
  CheckRun(Job job, List<Processor> processors) throws IOException {
    BuildRecord build = job.record();
    this.job = job;
    this.encoding = Charset.forName(build.encoding());
    this.checks = new CheckRunner(build.errorProne());
    this.sources = new CompiledSources(build, job.files().stream().map(Path::of).toList());
    List<String> options = JavacOptions.inPlace(build);
    if (processors.isEmpty()) {
      options.add("-proc:none");
    }
    this.manager = FileManagers.open(build, errors, encoding);
    try {
      this.task =
          (JavacTaskImpl)
              ToolProvider.getSystemJavaCompiler()
                  .getTask(
                      Writer.nullWriter(),
                      manager,
                      errors,
                      options,
                      null,
                      manager.getJavaFileObjectsFromPaths(sources.files()));
      if (!processors.isEmpty()) {
        task.setProcessors(processors);
      }
      this.units = task.parse();
      sources.matchWith(units, manager);
      task.enter();
      this.attribution = new OnDemandAttribution(task.getContext());
      attribute(sources::concernsServices);
    } catch (RuntimeException | Error e) {
      manager.close();
      throw e;
    }
  }

  private void attribute(Predicate<CompilationUnitTree> wanted) {
    for (CompilationUnitTree unit : units) {
      if (wanted.test(unit)) {
        attribution.needs(unit);
      }
    }
  }

  /** Whether javac, which started beside the build's, has seen just what it would see now. */
  boolean fits(Job later) throws IOException {
    return later.record().equals(job.record())
        && later.files().equals(job.files())
        && sources.areUnchangedAndAlone();
  }

  /** Once the build has compiled the sources. */
  Outcome finish(Job.Kind kind) throws IOException {
    sources.readClasses();
    boolean whole =
        kind == Job.Kind.CHECK_ALL_CODE || checks.needsAllCode() || sources.haveImplicitOnes();
    if (whole) {
      task.analyze();
    } else {
      attribution.learnReceiversFrom(sources::receiversOfClassesIn);
    }
    Predicate<CompilationUnitTree> withCode = unit -> whole || sources.concernsServices(unit);
    attribute(withCode);
    task.getContext().put(SourceObserver.class, attribution);
    HintCollector collector = new HintCollector(UnaryOperator.identity());
    List<String> unchecked = checks.scan(task, units, withCode, collector, () -> {});
    List<String> obstacles = new ArrayList<>(errorOfJavac().stream().toList());
    obstacles.addAll(unchecked);
    if (!obstacles.isEmpty()) {
      attribution.wentThroughAll();
    }
    FindingsBasis basis =
        sources.basis(attribution, whole ? Set.of() : attribution.usedFiles(task.getContext()));
    return new Outcome(
        Messages.of(collector.hints(), this::read),
        obstacles,
        new SarifRun(Path.of(job.root())).of(collector.hints(), obstacles).toString(),
        basis.toText(),
        List.of(),
        0,
        List.of());
  }

  /** Some errors are about the encoding of a comment, and hide nothing. */
  private Optional<String> errorOfJavac() {
    return errors.all.stream()
        .filter(error -> !error.code().equals("compiler.err.unmappable.encoding"))
        .findFirst()
        .map(
            error ->
                "Findings may be missing, since javac has errors of its own: "
                    + error.describe(UnaryOperator.identity()));
  }

  private Optional<String> read(Path file) {
    try {
      return Optional.of(new String(Files.readAllBytes(file), encoding));
    } catch (IOException justDeleted) {
      return Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    manager.close();
  }
}
