package dev.spindle.gradle;

import dev.spindle.gradle.tasks.BeforeJavadoc;
import dev.spindle.gradle.tasks.SpindleJars;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.DependencySet;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.Sync;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.javadoc.Javadoc;

/**
 * Supplies the annotations in a project whose sources use them. They are a dependency on a file,
 * which is neither locked nor published.
 */
record AnnotationsSetup(
    ProjectSources sources, Tools tools, AnnotationSearch search, SpindleExtension settings) {
  private static final String SHARED_JAR = SpindleJars.ANNOTATIONS + ".jar";

  void apply() {
    Project project = sources.project();
    SourceSet set = sources.set();
    sources.configuration(set.getCompileOnlyConfigurationName()).withDependencies(this::supply);
    if (!set.getName().equals(SourceSet.TEST_SOURCE_SET_NAME)) {
      prepareSharing();
    }
    project
        .getTasks()
        .withType(Javadoc.class)
        .configureEach(
            task -> {
              if (task.getName().equals(set.getJavadocTaskName())) {
                task.doFirst(new BeforeJavadoc(tools.ifNeeded()));
              }
            });
  }

  private void prepareSharing() {
    Project project = sources.project();
    SourceSet set = sources.set();
    TaskProvider<Sync> copy =
        project
            .getTasks()
            .register(
                set.getTaskName("spindleShare", "Annotations"),
                Sync.class,
                task -> {
                  task.from(tools.annotations());
                  task.rename(".+", SHARED_JAR);
                  task.into(sharedFolder());
                });
    Configuration shared =
        project.getConfigurations().create(set.getTaskName("spindle", "SharedAnnotations"));
    shared.setDescription(
        "Spindle's annotations, for the projects that compile against these classes.");
    shared.setCanBeConsumed(false);
    shared.setCanBeResolved(false);
    project
        .getConfigurations()
        .configureEach(
            configuration -> {
              if (configuration.getName().equals(set.getApiElementsConfigurationName())) {
                configuration.extendsFrom(shared);
                shared.withDependencies(dependencies -> share(dependencies, configuration, copy));
              }
            });
  }

  private boolean isDeclared() {
    return Tools.isDeclared(
        SpindleJars.ANNOTATIONS,
        sources.configuration(sources.set().getCompileClasspathConfigurationName()));
  }

  /** Also to a source set without any, since javac warns of those in the classes that it reads. */
  private void supply(DependencySet compileOnly) {
    if (isDeclared() || !search.findsInProject()) {
      return;
    }
    Project project = sources.project();
    compileOnly.add(project.getDependencies().create(project.files(tools.annotations())));
    if (search.findsIn(sources.set())) {
      project
          .getLogger()
          .lifecycle(
              "Spindle supplies its annotations to {}. To avoid that, declare {}(\"{}:{}:{}\")",
              project.absoluteProjectPath(sources.set().getCompileJavaTaskName()),
              sources.set().getCompileOnlyConfigurationName(),
              Tools.GROUP,
              SpindleJars.ANNOTATIONS,
              Tools.VERSION);
    }
  }

  /**
   * Whoever compiles against an annotated class gets the same warning. Another project of the build
   * gets a copy, since it may not resolve this one's configurations, and may lack its repositories.
   */
  private void share(DependencySet shared, Configuration api, TaskProvider<Sync> copy) {
    if (!search.findsIn(sources.set()) || Tools.isDeclared(SpindleJars.ANNOTATIONS, api)) {
      return;
    }
    Project project = sources.project();
    shared.add(
        isPublished()
            ? tools.dependency(SpindleJars.ANNOTATIONS)
            : project
                .getDependencies()
                .create(project.files(sharedFolder().get().file(SHARED_JAR)).builtBy(copy)));
  }

  private boolean isPublished() {
    Project project = sources.project();
    return SourceSet.isMain(sources.set())
        && project.getPluginManager().hasPlugin("java-library")
        && settings
            .getPublishAnnotations()
            .getOrElse(project.getPluginManager().hasPlugin("maven-publish") && !isDeclared());
  }

  private Provider<Directory> sharedFolder() {
    return SpindlePlugin.folderOf(sources.project(), "annotations/" + sources.set().getName());
  }
}
