package dev.spindle.gradle;

import dev.spindle.audit.build.Artefact;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.configuration.BuildFeatures;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.tasks.TaskDependency;
import org.gradle.jvm.tasks.Jar;
import org.gradle.language.base.plugins.LifecycleBasePlugin;
import org.jspecify.annotations.Nullable;

/** The tasks of a project that package a program. Ask only once the script has run. */
final class Packagers {
  /** The tasks of well-known plugins, which package the main sources whatever else they need. */
  private static final Set<String> USUAL =
      Set.of("jar", "war", "ear", "shadowJar", "bootJar", "bootWar");

  /** A class of its own, since a Gradle before 8.5 lacks the type. */
  static class Features {
    private final boolean isolatesProjects;

    @Inject
    public Features(BuildFeatures features) {
      this.isolatesProjects = features.getIsolatedProjects().getActive().get();
    }
  }

  private final Project project;
  private final Map<Task, Set<Task>> direct = new HashMap<>();

  Packagers(Project project) {
    this.project = project;
  }

  List<Jar> all() {
    return List.copyOf(project.getTasks().withType(Jar.class)).stream()
        .filter(task -> task.getEnabled() && mayRun(task))
        .toList();
  }

  private static boolean mayRun(Jar task) {
    try {
      return Artefact.mayRun(task.getArchiveFileName().get());
    } catch (RuntimeException onlyKnownOnceATaskHasRun) {
      return USUAL.contains(task.getName());
    }
  }

  /**
   * Whether a build that has not asked for it may run the task for the audit's sake: it packages
   * the main classes, and needs nothing else that the usual archives do not.
   */
  boolean packagesMainAlone(Jar task) {
    if (USUAL.contains(task.getName())) {
      return true;
    }
    Set<Task> needed = prerequisitesOf(Set.of(task));
    boolean packagesMain =
        needed.stream().anyMatch(one -> one.getName().equals(JavaPlugin.COMPILE_JAVA_TASK_NAME));
    List<Jar> usual = all().stream().filter(one -> USUAL.contains(one.getName())).toList();
    needed.removeAll(
        prerequisitesOf(
            Stream.concat(
                    usual.stream(),
                    Stream.of(project.getTasks().getByName(JavaPlugin.JAR_TASK_NAME)))
                .toList()));
    needed.removeAll(usual);
    return packagesMain && needed.isEmpty();
  }

  /** Whether one of them, or a task that builds these files, waits for "check". */
  boolean waitForCheck(FileCollection archives) {
    Set<Task> tasks = new HashSet<>(all());
    tasks.addAll(ownAmong(archives.getBuildDependencies(), null));
    return prerequisitesOf(tasks).stream().anyMatch(Packagers::isCheck);
  }

  private static boolean isCheck(Task task) {
    return task.getName().equals(LifecycleBasePlugin.CHECK_TASK_NAME);
  }

  /** The project's own, however indirect. What "check" waits for is still being worked out. */
  private Set<Task> prerequisitesOf(Collection<? extends Task> tasks) {
    Set<Task> found = new HashSet<>();
    for (Deque<Task> open = new ArrayDeque<>(tasks); !open.isEmpty(); ) {
      Task next = open.remove();
      if (!direct.containsKey(next)) {
        direct.put(next, isCheck(next) ? Set.of() : ownAmong(next.getTaskDependencies(), next));
      }
      direct.getOrDefault(next, Set.of()).stream().filter(found::add).forEach(open::add);
    }
    return found;
  }

  /** None where Gradle does not tell, which it may not with isolated projects. */
  private Set<Task> ownAmong(TaskDependency dependencies, @Nullable Task asking) {
    if (SpindlePlugin.runsOnAtLeast("8.5")
        && project.getObjects().newInstance(Features.class).isolatesProjects) {
      return Set.of();
    }
    try {
      return dependencies.getDependencies(asking).stream()
          .filter(task -> task.getPath().equals(project.absoluteProjectPath(task.getName())))
          .collect(Collectors.toSet());
    } catch (RuntimeException failsOnlyIfItRuns) {
      return Set.of();
    }
  }
}
