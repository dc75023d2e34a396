package dev.spindle.gradle.java8;

import dev.spindle.gradle.SpindleExtension;
import dev.spindle.hints.java8.OldJvm;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.compile.JavaCompile;

/**
 * In a daemon that is too old for Spindle, keeps annotated sources from being compiled without
 * their providers. The settings and the tasks that a script may name are there, and do nothing.
 */
final class OldDaemonSetup {
  private static final OldJvm GRADLE = new OldJvm("Gradle");
  private static final String NOTICE = "spindleNotice";

  private final Project project;

  OldDaemonSetup(Project project) {
    this.project = project;
  }

  void apply() {
    project.getExtensions().create("spindle", SpindleExtension.class);
    for (String verb : Arrays.asList("Check", "Fix", "Migrate", "Audit", "Services", "Report")) {
      String name = "spindle" + verb;
      boolean fails = Request.names(project, name);
      project
          .getTasks()
          .register(
              name,
              task -> {
                if (fails) {
                  task.doLast(new Say(GRADLE.cannot("run " + name), true));
                }
              });
    }
    String notice = "warning: " + GRADLE.notChecked(project.getName());
    project.getTasks().register(NOTICE, task -> task.doLast(new Say(notice, false)));
    project
        .getPluginManager()
        .withPlugin(
            "java-base",
            applied ->
                project.getExtensions().getByType(SourceSetContainer.class).all(this::guard));
  }

  private void guard(SourceSet set) {
    project.getTasks().named(set.getClassesTaskName(), task -> task.dependsOn(NOTICE));
    List<String> compilers =
        Stream.of("java", "kotlin", "groovy", "scala")
            .map(set::getCompileTaskName)
            .collect(Collectors.toList());
    project
        .getTasks()
        .configureEach(
            task -> {
              if (compilers.contains(task.getName())) {
                task.doFirst(new RefuseAnnotations(project.getName(), false));
                task.doLast(new RefuseAnnotations(project.getName(), true));
              }
            });
  }

  private static final class Say implements Action<Task> {
    private final String message;
    private final boolean fails;

    Say(String message, boolean fails) {
      this.message = message;
      this.fails = fails;
    }

    @Override
    public void execute(Task task) {
      if (fails) {
        throw new GradleException(message);
      }
      task.getLogger().warn("{}", message);
    }
  }

  /** It runs after a compiler too, since a processor may have generated annotated sources. */
  private static final class RefuseAnnotations implements Action<Task> {
    private final String project;
    private final boolean afterwards;

    RefuseAnnotations(String project, boolean afterwards) {
      this.afterwards = afterwards;
      this.project = project;
    }

    @Override
    public void execute(Task task) {
      FileCollection sources = task.getInputs().getSourceFiles();
      if (afterwards && task instanceof JavaCompile) {
        DirectoryProperty generated =
            ((JavaCompile) task).getOptions().getGeneratedSourceOutputDirectory();
        sources = generated.isPresent() ? generated.getAsFileTree() : sources;
      }
      try {
        Optional<String> refusal = GRADLE.refusalOf(project, sources);
        if (refusal.isPresent()) {
          throw new GradleException(refusal.get());
        }
      } catch (IOException e) {
        throw new GradleException(GRADLE.cannot("tell whether providers are at stake"), e);
      }
    }
  }
}
