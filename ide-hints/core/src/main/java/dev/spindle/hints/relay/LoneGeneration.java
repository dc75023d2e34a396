package dev.spindle.hints.relay;

import dev.spindle.generator.SpindleProcessor;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.build.BuildState;
import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Outcome;
import dev.spindle.hints.build.ProcessorJars;
import dev.spindle.hints.build.Scratch;
import dev.spindle.hints.javac.FileManagers;
import dev.spindle.hints.javac.JavacErrors;
import dev.spindle.hints.javac.JavacOptions;
import dev.spindle.hints.javac.ProjectProcessors;
import dev.spindle.hints.output.RelayFolder;
import dev.spindle.model.GeneratedName;
import dev.spindle.project.BuildOptions;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.VersionedOutput;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Runs the generator for a compiler that is too old for it, and fills a {@link RelayFolder}. The
 * project's processors run beside it, since a provider may need what they make. Nothing of theirs
 * is kept.
 */
public final class LoneGeneration {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  private final Job job;
  private final BuildRecord build;
  private final RelayFolder folder;

  public LoneGeneration(Job job) {
    this.job = job;
    this.build = job.record();
    this.folder = new RelayFolder(Path.of(job.scratch()));
  }

  /** A processor that is made for an old JDK may fail on this one, and is then left out. */
  public Outcome run() throws IOException {
    Optional<String> failure = attempt(name -> true, Optional.empty());
    if (failure.isPresent()) {
      Optional<String> handicap =
          Optional.of(
              "Spindle's generator runs on JDK %d, where a processor of the project fails: %s"
                  .formatted(Runtime.version().feature(), failure.get()));
      if (attempt(name -> name.startsWith("lombok."), handicap).isPresent()) {
        attempt(name -> false, handicap)
            .ifPresent(
                cause -> {
                  throw new IllegalArgumentException(cause);
                });
      }
    }
    return new Outcome(List.of(), List.of(), "", "", List.of(), 0, List.of());
  }

  /** Returns the failure of a processor, if there was one. */
  private Optional<String> attempt(Predicate<String> admitted, Optional<String> handicap)
      throws IOException {
    Scratch.delete(folder.dir());
    RelayOrders orders = new RelayOrders(handicap);
    JavacErrors errors = new JavacErrors();
    // The old javac only warns of a character that it cannot decode, so that is not listened to.
    try (StandardJavaFileManager manager =
            FileManagers.open(build, unused -> {}, Charset.forName(build.encoding()));
        ProjectProcessors own = ProjectProcessors.of(build)) {
      JavaCompiler.CompilationTask task =
          JAVAC.getTask(
              Writer.nullWriter(),
              manager,
              errors,
              options(),
              null,
              manager.getJavaFileObjectsFromPaths(sources()));
      List<Processor> processors = new ArrayList<>(List.of(orders, new SpindleProcessor(orders)));
      try {
        if (processors.addAll(own.create(admitted.and(name -> !name.startsWith("dev.spindle."))))) {
          copyResourcesTo(classes());
        }
      } catch (IllegalStateException unloadable) {
        return Optional.of(String.valueOf(unloadable.getMessage()));
      }
      try {
        task.setProcessors(processors);
        task.call();
      } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
        return Optional.of(String.valueOf(Objects.requireNonNullElse(e.getCause(), e)));
      }
    }
    Optional<String> ofProcessor =
        errors.all.stream()
            .filter(error -> error.code().startsWith("compiler.err.proc."))
            .map(LoneGeneration::describe)
            .findFirst();
    if (ofProcessor.isPresent() && !orders.hasErrors()) {
      return ofProcessor;
    }
    if (handicap.isPresent() && mayGenerateAnnotations()) {
      orders.failed("Spindle cannot see the annotations of generated sources: " + handicap.get());
    }
    orders.saveTo(folder, errors.all.stream().findFirst().map(LoneGeneration::describe));
    return Optional.empty();
  }

  /** A build may pass the generator's last output back, which the relay has to write again. */
  private List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Path file : job.files().stream().map(Path::of).toList()) {
      if (!file.startsWith(build.sourceOutput()) || !GeneratedName.isGeneratedFile(file)) {
        sources.add(file);
      }
    }
    return sources;
  }

  /** Maven has copied them by now, and a processor may read them. */
  private void copyResourcesTo(Path classes) throws IOException {
    Path real = Path.of(build.classOutput());
    List<Path> resources =
        FileTree.of(real).keySet().stream()
            .filter(file -> !file.toString().endsWith(".class"))
            .filter(file -> !file.startsWith(real.resolve(ServiceFileFormat.FOLDER)))
            .toList();
    Scratch.copy(resources, real, classes);
  }

  private static String describe(JavacErrors.Entry error) {
    return error.describe(UnaryOperator.identity());
  }

  private boolean mayGenerateAnnotations() throws IOException {
    return new ProcessorJars()
        .anyMentionsSpindle(
            build.processorPath().stream().map(Path::of).toList(),
            build.processors(),
            new BuildState(folder.dir().resolve("processors")));
  }

  /** It is versioned if the real output is. */
  private Path classes() {
    Path real = Path.of(build.classOutput());
    return VersionedOutput.of(real)
        .map(versioned -> folder.classes().resolve(versioned.base().relativize(real)))
        .orElse(folder.classes());
  }

  private List<String> options() throws IOException {
    // In a versioned output, the generator only looks whether the base lists each provider.
    for (VersionedOutput versioned :
        VersionedOutput.of(Path.of(build.classOutput())).stream().toList()) {
      Scratch.copy(
          versioned.base().resolve(ServiceFileFormat.FOLDER),
          folder.classes().resolve(ServiceFileFormat.FOLDER));
    }
    List<String> options =
        JavacOptions.writingTo(
            build, Files.createDirectories(classes()), Files.createDirectories(folder.generated()));
    options.addAll(List.of("-proc:only", "-A" + BuildOptions.CHECKS_FOLLOW + "=true"));
    return options;
  }
}
