package dev.spindle.gradle;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.configuration.BuildFeatures;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.TaskDependency;
import org.jspecify.annotations.Nullable;

/**
 * What a project's tasks wait for. With isolated projects Gradle does not tell, so it is nothing.
 */
final class Prerequisites {
  /** A class of its own, since a Gradle before 8.5 lacks the type. */
  static class Features {
    private final boolean isolatesProjects;

    @Inject
    public Features(BuildFeatures features) {
      this.isolatesProjects = features.getIsolatedProjects().getActive().get();
    }
  }

  private final Project project;
  private final String last;
  private final Map<Task, Set<Task>> direct = new HashMap<>();

  /** A search ends at the task named {@code last}, whose own prerequisites may be in the making. */
  Prerequisites(Project project, String last) {
    this.project = project;
    this.last = last;
  }

  boolean areKnown() {
    return !SpindlePlugin.runsOnAtLeast("8.5")
        || !project.getObjects().newInstance(Features.class).isolatesProjects;
  }

  /** However indirect, but never through another project's. */
  Set<Task> of(Collection<? extends Task> tasks) {
    Set<Task> found = new HashSet<>();
    for (Deque<Task> open = new ArrayDeque<>(tasks); !open.isEmpty(); ) {
      directOf(open.remove()).stream().filter(this::isOwn).filter(found::add).forEach(open::add);
    }
    return found;
  }

  /** Whether one of them is the last, or waits for it. */
  boolean reachLast(Collection<? extends Task> tasks) {
    return Stream.concat(tasks.stream(), of(tasks).stream()).anyMatch(this::isLast);
  }

  Set<Task> directOf(Task task) {
    Set<Task> found = direct.get(task);
    if (found == null) {
      found = isOwn(task) && !isLast(task) ? resolve(task.getTaskDependencies(), task) : Set.of();
      direct.put(task, found);
    }
    return found;
  }

  Set<Task> buildersOf(FileCollection files) {
    return resolve(files.getBuildDependencies(), null);
  }

  private boolean isOwn(Task task) {
    return task.getPath().equals(project.absoluteProjectPath(task.getName()));
  }

  private boolean isLast(Task task) {
    return isOwn(task) && task.getName().equals(last);
  }

  private Set<Task> resolve(TaskDependency dependencies, @Nullable Task asking) {
    try {
      return areKnown() ? Set.copyOf(dependencies.getDependencies(asking)) : Set.of();
    } catch (RuntimeException failsOnlyIfItRuns) {
      return Set.of();
    }
  }
}
