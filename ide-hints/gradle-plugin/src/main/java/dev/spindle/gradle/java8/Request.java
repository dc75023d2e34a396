package dev.spindle.gradle.java8;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.invocation.Gradle;

/** What the command line asks for. Only a task that it names may widen a build, or fail it. */
public final class Request {
  private Request() {}

  public static boolean names(Project project, String task) {
    Gradle build = project.getGradle();
    while (build.getParent() != null) {
      build = build.getParent();
    }
    return build.getStartParameter().getTaskNames().stream()
        .anyMatch(selector -> selects(selector, project.getPath(), task));
  }

  /** Gradle takes "sC" and "spindle-check" for spindleCheck, and shortens projects alike. */
  static boolean selects(String selector, String projectPath, String task) {
    int colon = selector.lastIndexOf(':');
    List<String> words = wordsOf(selector.substring(colon + 1));
    if (words.size() < 2 || !abbreviate(words, task)) {
      return false;
    }
    if (colon <= 0) {
      return colon < 0 || projectPath.equals(":");
    }
    String selected = selector.substring(selector.lastIndexOf(':', colon - 1) + 1, colon);
    return abbreviate(wordsOf(selected), projectPath.substring(projectPath.lastIndexOf(':') + 1));
  }

  private static boolean abbreviate(List<String> words, String name) {
    List<String> whole = wordsOf(name);
    return words.size() <= whole.size()
        && IntStream.range(0, words.size()).allMatch(i -> whole.get(i).startsWith(words.get(i)));
  }

  private static List<String> wordsOf(String name) {
    return Stream.of(name.split("-|(?=[A-Z])"))
        .map(word -> word.toLowerCase(Locale.ROOT))
        .collect(Collectors.toList());
  }

  /** Whether a task of the project is going to run. Ask only once the graph is ready. */
  public static boolean schedules(Project project, String task) {
    return project.getGradle().getTaskGraph().hasTask(project.absoluteProjectPath(task))
        && project.getTasks().getByName(task).getEnabled();
  }

  public static void onceScheduled(Project project, Runnable action) {
    project.getGradle().getTaskGraph().whenReady(graph -> action.run());
  }
}
