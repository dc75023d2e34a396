package dev.spindle.gradle;

import java.util.List;
import java.util.concurrent.Callable;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.tasks.SourceSet;
import org.jspecify.annotations.Nullable;

/** A source set's folders of classes, for a task that its task "classes" waits for. */
final class EarlyClasses implements Callable<Object> {
  private final Project project;
  private final SourceSet set;
  private @Nullable Object folders;

  EarlyClasses(Project project, SourceSet set) {
    this.project = project;
    this.set = set;
  }

  /** Only javac's, if a script has added one that is filled after "classes". */
  @Override
  public Object call() {
    if (folders == null) {
      Prerequisites prerequisites = new Prerequisites(project, set.getClassesTaskName());
      List<Task> others =
          prerequisites.buildersOf(set.getOutput().getClassesDirs()).stream()
              .filter(task -> !task.getName().equals(set.getCompileJavaTaskName()))
              .toList();
      folders =
          prerequisites.reachLast(others)
              ? set.getJava().getClassesDirectory()
              : set.getOutput().getClassesDirs();
    }
    return folders;
  }
}
