package dev.spindle.gradle;

import dev.spindle.gradle.tasks.Adapters;
import dev.spindle.hints.build.Jdk;
import dev.spindle.project.SourceLayout;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.compile.JavaCompile;

/** A source set, and what its project does with it. Ask only once the script has run. */
record ProjectSources(Project project, SourceSet set) {
  private static final String KAPT = "org.jetbrains.kotlin.kapt";

  JavaCompile compile() {
    return (JavaCompile) project.getTasks().getByName(set.getCompileJavaTaskName());
  }

  Jdk jdk() {
    return Adapters.jdkOf(compile());
  }

  Configuration configuration(String name) {
    return project.getConfigurations().getByName(name);
  }

  /** The name of kapt's configuration for its processors. */
  String kaptName() {
    return set.getTaskName("kapt", "");
  }

  /** Whether kapt runs the processors, and keeps javac from doing so. */
  boolean hasKapt() {
    return project.getPluginManager().hasPlugin(KAPT)
        && project.getConfigurations().getNames().contains(kaptName());
  }

  /** Where its sources lie unless the script says otherwise. */
  File usualFolder() {
    return project.file("src/" + set.getName());
  }

  List<File> handWrittenJavaRoots() {
    return handWritten(set.getJava(), "java");
  }

  /** Those of every language. */
  List<File> handWrittenRoots() {
    Set<File> roots =
        new LinkedHashSet<>(
            handWritten(set.getAllSource(), "java", "kotlin", "groovy", "scala", "resources"));
    handWrittenResourceRoots().forEach(roots::remove);
    roots.addAll(handWrittenJavaRoots());
    return List.copyOf(roots);
  }

  List<File> handWrittenResourceRoots() {
    return handWritten(set.getResources(), "resources");
  }

  /** Those that other compilers take, and the other source sets, which one jar may hold too. */
  List<File> otherRoots() {
    List<File> roots = new ArrayList<>(handWrittenRoots());
    for (SourceSet other : SpindlePlugin.sourceSetsOf(project)) {
      if (!SourceSet.isMain(other) && !SourceLayout.isOfTests(Path.of(other.getName()))) {
        roots.addAll(new ProjectSources(project, other).handWrittenRoots());
      }
    }
    roots.removeAll(handWrittenJavaRoots());
    return roots;
  }

  /** Groovy's and Scala's. Kotlin is compiled before Java. */
  List<File> generatedRootsAfterJavac() {
    List<File> roots = new ArrayList<>();
    for (String language : List.of("groovy", "scala")) {
      if (set.getExtensions().findByName(language) instanceof SourceDirectorySet sources) {
        rootsOf(sources, language).filter(this::isGenerated).forEach(roots::add);
      }
    }
    return roots;
  }

  private List<File> handWritten(SourceDirectorySet sources, String... usualNames) {
    return rootsOf(sources, usualNames).filter(root -> !isGenerated(root)).toList();
  }

  private boolean isGenerated(File root) {
    return root.toPath()
        .startsWith(project.getLayout().getBuildDirectory().get().getAsFile().toPath());
  }

  private Stream<File> rootsOf(SourceDirectorySet sources, String... usualNames) {
    try {
      return sources.getSrcDirs().stream();
    } catch (RuntimeException onlyKnownOnceATaskHasRun) {
      return Stream.of(usualNames).map(name -> new File(usualFolder(), name));
    }
  }
}
