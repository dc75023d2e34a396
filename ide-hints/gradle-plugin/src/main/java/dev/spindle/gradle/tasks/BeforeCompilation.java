package dev.spindle.gradle.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.hints.build.ReportFolder;
import dev.spindle.hints.build.Traces;
import dev.spindle.hints.build.Worker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.compile.JavaCompile;

/** The first action of a task that compiles Java. */
public final class BeforeCompilation implements Action<Task> {
  private final List<Provider<Directory>> reportFolders;

  public BeforeCompilation(List<Provider<Directory>> reportFolders) {
    // The configuration cache cannot load what List.of returns.
    this.reportFolders = new ArrayList<>(reportFolders);
  }

  @Override
  public void execute(Task task) {
    JavaCompile compile = (JavaCompile) task;
    try {
      // If javac fails no check runs, and the last report must not pass for this build's.
      for (Provider<Directory> folder : reportFolders) {
        Files.deleteIfExists(new ReportFolder(Adapters.pathOf(folder)).report());
      }
      int jdk = compile.getJavaCompiler().get().getMetadata().getLanguageVersion().asInt();
      if (jdk < Worker.OLDEST_JDK
          && Traces.in(Adapters.pathsOf(compile.getSource()), UTF_8).annotations()) {
        throw new GradleException(
            "Spindle's generator needs JDK %d or later. Use a newer toolchain, with options.release = %d"
                .formatted(Worker.OLDEST_JDK, jdk));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
