package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.BuildState;
import dev.spindle.hints.build.Jdk;
import dev.spindle.hints.build.ProcessorJars;
import dev.spindle.hints.build.ServiceTraces;
import dev.spindle.hints.java8.OldJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;

/**
 * The first action of a task that compiles Java, when all its sources exist. It adds what annotated
 * ones still lack, and leaves any other compilation as it is. What it does follows from the task's
 * inputs, so the build cache stays right.
 */
public final class BeforeCompilation implements Action<Task> {
  private final SpindleJars jars;
  private final Provider<Boolean> leftToKapt;
  private final Provider<Directory> build;
  private final OldCompiler oldCompiler;
  private final GeneratorOptions flags;

  public BeforeCompilation(
      SpindleJars jars,
      Provider<Boolean> leftToKapt,
      Provider<Directory> build,
      OldCompiler oldCompiler,
      boolean checksFollow) {
    this.jars = jars;
    this.leftToKapt = leftToKapt;
    this.build = build;
    this.oldCompiler = oldCompiler;
    this.flags = new GeneratorOptions(checksFollow);
  }

  @Override
  public void execute(Task task) {
    try {
      prepare((JavaCompile) task);
    } catch (IOException e) {
      throw new GradleException("Spindle cannot generate for these sources: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GradleException("The build was interrupted", e);
    }
  }

  private void prepare(JavaCompile compile) throws IOException, InterruptedException {
    CompileOptions options = compile.getOptions();
    boolean hasGenerator =
        SpindleJars.has(options.getAnnotationProcessorPath(), SpindleJars.GENERATOR);
    Jdk jdk = Adapters.jdkOf(compile);
    if (!hasGenerator
        && !isAnnotated(compile)
        && !mayBeAnnotatedByProcessor(compile)
        && !(jdk.isOld() && OldCompiler.hasLeftovers(compile))) {
      if (wouldFailOnAnnotatedClasses(compile)) {
        compile.setClasspath(jars.withAnnotations(compile.getClasspath()));
      }
      return;
    }
    if (jdk.isOld() && leftToKapt.get() && isAnnotated(compile)) {
      throw new GradleException(
          "Spindle's generator cannot run in kapt on JDK %d. Use a toolchain of JDK %d or later, with options.release = %1$d"
              .formatted(jdk.release(), OldJvm.OLDEST_JDK));
    }
    compile.setClasspath(jars.withAnnotations(compile.getClasspath()));
    if (leftToKapt.get()) {
      return;
    }
    Optional<String> obstacle = GeneratorOptions.obstacleAmong(options.getAllCompilerArgs());
    if (obstacle.isEmpty() && jdk.isOld()) {
      oldCompiler.generate(compile, Adapters.pathOf(build), jars, flags);
    } else if (obstacle.isEmpty()) {
      options.setAnnotationProcessorPath(jars.withGenerator(options.getAnnotationProcessorPath()));
      options.getCompilerArgumentProviders().add(flags);
    } else if (isAnnotated(compile)) {
      compile
          .getLogger()
          .warn(
              "warning: {} keeps Spindle's generator from running in {}, so the annotations there register no provider",
              obstacle.get(),
              compile.getPath());
    }
  }

  /** Another source set's may come from generated sources, and javac warns of each. */
  private boolean wouldFailOnAnnotatedClasses(JavaCompile compile) throws IOException {
    if (SpindleJars.has(compile.getClasspath(), SpindleJars.ANNOTATIONS)
        || !compile.getOptions().getAllCompilerArgs().contains("-Werror")) {
      return false;
    }
    for (Path entry : Adapters.pathsOf(compile.getClasspath())) {
      if (entry.startsWith(Adapters.pathOf(build)) && ServiceTraces.areInClasses(entry)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAnnotated(JavaCompile compile) {
    return Adapters.hasAnnotations(compile.getSource(), compile.getOptions().getEncoding());
  }

  private boolean mayBeAnnotatedByProcessor(JavaCompile compile) {
    FileCollection path = compile.getOptions().getAnnotationProcessorPath();
    try {
      return path != null
          && new ProcessorJars()
              .anyMentionsSpindle(
                  Adapters.pathsOf(path),
                  List.of(),
                  new BuildState(
                      Adapters.pathOf(build).resolve("spindle/state/" + compile.getName())));
    } catch (IOException unreadable) {
      // javac has the same trouble, and reports it.
      return false;
    }
  }
}
