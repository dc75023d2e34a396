package dev.spindle.gradle;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.tasks.SourceSet;

/**
 * Which of a project's hand-written sources have Spindle's annotations. Ask only once the script
 * has run. Generated sources may not exist by then, so a compilation looks again when it starts.
 */
final class AnnotationSearch {
  private final Project project;
  private final Map<String, Set<String>> bySourceSet = new HashMap<>();

  AnnotationSearch(Project project) {
    this.project = project;
  }

  /** Named as in {@link AnnotatedLanguages}. */
  Set<String> languagesIn(SourceSet set) {
    Set<String> languages = bySourceSet.get(set.getName());
    if (languages == null) {
      languages = search(new ProjectSources(project, set));
      bySourceSet.put(set.getName(), languages);
    }
    return languages;
  }

  boolean findsIn(SourceSet set) {
    return !languagesIn(set).isEmpty();
  }

  boolean findsInProject() {
    return SpindlePlugin.sourceSetsOf(project).stream().anyMatch(this::findsIn);
  }

  private Set<String> search(ProjectSources sources) {
    List<File> ofJava = sources.handWrittenJavaRoots();
    List<File> ofAll = sources.handWrittenRoots();
    return project
        .getProviders()
        .of(
            AnnotatedLanguages.class,
            source -> {
              source.getParameters().getOfJava().set(ofJava);
              source.getParameters().getOfAll().set(ofAll);
            })
        .get();
  }
}
