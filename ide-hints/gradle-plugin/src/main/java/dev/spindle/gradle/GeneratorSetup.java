package dev.spindle.gradle;

import dev.spindle.gradle.tasks.BeforeCompilation;
import dev.spindle.hints.build.Worker;
import dev.spindle.model.BuildOptions;
import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.jvm.toolchain.JavaCompiler;
import org.gradle.jvm.toolchain.JavaInstallationMetadata;
import org.gradle.process.CommandLineArgumentProvider;

/** Gives a source set the annotations and the generator. */
record GeneratorSetup(Project project, SpindleExtension settings, SourceSet set) {
  private static final String ANNOTATIONS = "spindle-annotations";

  /** A provider, since a script that assigns compilerArgs would replace plain ones. */
  static final class Arguments implements CommandLineArgumentProvider {
    @Override
    public List<String> asArguments() {
      return List.of(
          "-A" + BuildOptions.CHECKS_FOLLOW + "=true",
          "-A" + BuildOptions.MARKS_FLAWS + "=true",
          // With any processor, -Xlint:all warns of every annotation that none claims.
          "-Xlint:-processing");
    }
  }

  void apply() {
    TaskProvider<JavaCompile> compile =
        project.getTasks().named(set.getCompileJavaTaskName(), JavaCompile.class);
    project
        .getDependencies()
        .add(set.getCompileOnlyConfigurationName(), Release.dependency(project, ANNOTATIONS));
    // Late, since asking for the JDK keeps the script from choosing another.
    project
        .getConfigurations()
        .getByName(set.getAnnotationProcessorConfigurationName())
        .withDependencies(
            dependencies -> {
              if (jdkOf(compile.get())
                  .get()
                  .getLanguageVersion()
                  .canCompileOrRun(Worker.OLDEST_JDK)) {
                dependencies.add(Release.dependency(project, "spindle-generator"));
              }
            });
    compile.configure(
        task -> {
          task.getOptions().getCompilerArgumentProviders().add(new Arguments());
          task.doFirst(
              new BeforeCompilation(
                  List.of(
                      SpindlePlugin.folderOf(project),
                      SpindlePlugin.wholeReportFolderOf(project.getRootProject()))));
        });
    if (SourceSet.isMain(set)) {
      project
          .getConfigurations()
          .matching(one -> one.getName().equals(JavaPlugin.COMPILE_ONLY_API_CONFIGURATION_NAME))
          .configureEach(this::publishAnnotations);
    }
  }

  static Provider<JavaInstallationMetadata> jdkOf(JavaCompile compile) {
    return compile.getJavaCompiler().map(JavaCompiler::getMetadata);
  }

  /** Without them, whoever compiles against an annotated class gets a warning from javac. */
  private void publishAnnotations(Configuration api) {
    Provider<Boolean> annotated =
        project
            .getProviders()
            .of(
                MentionsSpindle.class,
                source ->
                    source
                        .getParameters()
                        .getRoots()
                        .from((Callable<Set<File>>) set.getJava()::getSrcDirs));
    api.withDependencies(
        dependencies -> {
          if (settings
                  .getPublishAnnotations()
                  .getOrElse(project.getPluginManager().hasPlugin("maven-publish"))
              && annotated.get()) {
            dependencies.add(Release.dependency(project, ANNOTATIONS));
          }
        });
  }
}
