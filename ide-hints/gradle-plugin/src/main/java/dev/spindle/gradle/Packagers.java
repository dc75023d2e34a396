package dev.spindle.gradle;

import dev.spindle.audit.build.Artefact;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.jvm.tasks.Jar;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** The tasks of a project that package a program. Ask only once the script has run. */
final class Packagers {
  /** The tasks of well-known plugins, which package the main sources whatever else they need. */
  private static final Set<String> USUAL =
      Set.of("jar", "war", "ear", "shadowJar", "bootJar", "bootWar");

  private final Project project;
  private final Prerequisites prerequisites;

  Packagers(Project project) {
    this.project = project;
    this.prerequisites = new Prerequisites(project, LifecycleBasePlugin.CHECK_TASK_NAME);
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

  /** Whether it packages the main classes, and needs nothing that the usual archives do not. */
  boolean packagesMainAlone(Jar task) {
    if (USUAL.contains(task.getName())) {
      return true;
    }
    Set<Task> needed = prerequisites.of(Set.of(task));
    boolean packagesMain =
        needed.stream().anyMatch(one -> one.getName().equals(JavaPlugin.COMPILE_JAVA_TASK_NAME));
    List<Jar> usual = all().stream().filter(one -> USUAL.contains(one.getName())).toList();
    needed.removeAll(
        prerequisites.of(
            Stream.concat(
                    usual.stream(),
                    Stream.of(project.getTasks().getByName(JavaPlugin.JAR_TASK_NAME)))
                .toList()));
    needed.removeAll(usual);
    return packagesMain && needed.isEmpty();
  }

  boolean isAssembled(Jar task) {
    return prerequisites.areKnown()
        ? prerequisites
            .of(Set.of(project.getTasks().getByName(LifecycleBasePlugin.ASSEMBLE_TASK_NAME)))
            .contains(task)
        : task.getName().equals(JavaPlugin.JAR_TASK_NAME);
  }

  /** Whether one of them, or a task that builds these files, waits for "check". */
  boolean waitForCheck(FileCollection archives) {
    return prerequisites.reachLast(all())
        || prerequisites.reachLast(prerequisites.buildersOf(archives));
  }
}
