package dev.spindle.gradle;

import dev.spindle.gradle.java8.Request;
import dev.spindle.gradle.tasks.BeforeCompilation;
import dev.spindle.gradle.tasks.DeleteReports;
import dev.spindle.gradle.tasks.OldCompiler;
import dev.spindle.gradle.tasks.SpindleJars;
import dev.spindle.hints.java8.OldJvm;
import java.util.List;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.compile.GroovyCompile;
import org.gradle.api.tasks.compile.JavaCompile;

/** Gives the generator to a source set that has annotations, in javac or in kapt. */
record GeneratorSetup(
    ProjectSources sources, Tools tools, AnnotationSearch search, WorkerTasks tasks) {
  void apply() {
    Project project = sources.project();
    SourceSet set = sources.set();
    processors()
        .withDependencies(
            dependencies -> {
              if (!sources.hasKapt() && search.findsIn(set)) {
                addTo(processors());
              }
            });
    project
        .getConfigurations()
        .configureEach(
            kapt -> {
              if (kapt.getName().equals(sources.kaptName())) {
                kapt.withDependencies(
                    dependencies -> {
                      if (sources.hasKapt() && (search.findsIn(set) || hasLeftovers(kapt))) {
                        addTo(kapt);
                      }
                    });
              }
            });
    project
        .getTasks()
        .named(
            set.getCompileJavaTaskName(),
            task -> {
              generateIn(task, true);
              task.doFirst(
                  new DeleteReports(
                      List.of(
                          SpindlePlugin.folderOf(project),
                          ReportSetup.wholeFolderOf(project),
                          ChecksSetup.resultsOf(project, set))));
            });
    if (!project.getState().getExecuted()) {
      project.afterEvaluate(evaluated -> followSharedProcessors());
    }
    Request.onceScheduled(
        project,
        () -> {
          if (Request.schedules(project, set.getClassesTaskName())) {
            warnOfOtherLanguages();
          }
        });
  }

  private void generateIn(Task compile, boolean ofSourceSet) {
    Project project = sources.project();
    compile.doFirst(
        new BeforeCompilation(
            tools.ifNeeded(),
            project.provider(() -> ofSourceSet && isLeftToKapt()),
            project.getLayout().getBuildDirectory(),
            tasks.oldCompiler(),
            /* checksFollow= */ ofSourceSet));
    compile.doLast(new OldCompiler.AfterCompilation());
    compile.usesService(tasks.workers());
  }

  /**
   * A script's own task may take these processors, and its JDK may be too old for the generator.
   */
  private void followSharedProcessors() {
    Project project = sources.project();
    project
        .getTasks()
        .withType(JavaCompile.class)
        .configureEach(
            task -> {
              if (processors().equals(task.getOptions().getAnnotationProcessorPath())
                  && SpindlePlugin.sourceSetsOf(project).stream()
                      .noneMatch(set -> set.getCompileJavaTaskName().equals(task.getName()))) {
                generateIn(task, false);
              }
            });
  }

  private Configuration processors() {
    return sources.configuration(sources.set().getAnnotationProcessorConfigurationName());
  }

  private boolean hasLeftovers(Configuration kapt) {
    Project project = sources.project();
    Provider<Directory> generated =
        project
            .getLayout()
            .getBuildDirectory()
            .dir("generated/source/kapt/" + sources.set().getName());
    return kapt.getAllDependencies().isEmpty()
        && project
            .getProviders()
            .of(KaptLeftovers.class, source -> source.getParameters().getSources().set(generated))
            .get();
  }

  private boolean isLeftToKapt() {
    return sources.hasKapt()
        && (search.findsIn(sources.set())
            || Tools.isDeclared(SpindleJars.GENERATOR, sources.configuration(sources.kaptName())));
  }

  private void addTo(Configuration configuration) {
    if (!Tools.isDeclared(SpindleJars.GENERATOR, configuration) && !sources.jdk().isOld()) {
      Project project = sources.project();
      configuration
          .getDependencies()
          .add(project.getDependencies().create(project.files(tools.generator())));
    }
  }

  private void warnOfOtherLanguages() {
    Set<String> languages = search.languagesIn(sources.set());
    if (languages.contains(AnnotatedLanguages.KOTLIN) && !sources.hasKapt()) {
      warn(AnnotatedLanguages.KOTLIN, "Apply the plugin org.jetbrains.kotlin.kapt");
    } else if (languages.contains(AnnotatedLanguages.KOTLIN) && sources.jdk().isOld()) {
      warn(
          AnnotatedLanguages.KOTLIN,
          "Use a toolchain of JDK %d or later".formatted(OldJvm.OLDEST_JDK));
    }
    if (languages.contains(AnnotatedLanguages.OTHER)
        && (!groovyRunsProcessors() || sources.jdk().isOld())) {
      warn(
          AnnotatedLanguages.OTHER,
          "Move them to the Java sources, or list the providers in META-INF/services");
    }
  }

  private boolean groovyRunsProcessors() {
    return sources.project().getTasks().findByName(sources.set().getCompileTaskName("groovy"))
            instanceof GroovyCompile groovy
        && groovy.getGroovyOptions().isJavaAnnotationProcessing();
  }

  private void warn(String language, String cure) {
    sources
        .project()
        .getLogger()
        .warn(
            "warning: Spindle's annotations do nothing in the {} sources of {}, since no processor sees those. {}",
            language,
            sources.project().absoluteProjectPath(sources.set().getClassesTaskName()),
            cure);
  }
}
