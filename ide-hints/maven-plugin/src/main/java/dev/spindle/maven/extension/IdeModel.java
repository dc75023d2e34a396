package dev.spindle.maven.extension;

import dev.spindle.generator.ide.IdeBuilder;
import dev.spindle.hints.build.CheckChoices;
import dev.spindle.hints.build.RealPaths;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.Processors;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.project.BuildOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/**
 * Puts the generator into the model of a project that an IDE imports. The IDE reads that once and
 * then compiles by itself, so it never sees what {@link CompilerSetup} does to a step.
 */
record IdeModel(IdeBuilder ide, Processors main, CheckSettings settings) {
  static final String ACTIVATION = "m2e.apt.activation";
  static final String BY_JDT = "jdt_apt";

  /** The IDE that has embedded this Maven, if one has. */
  static Optional<IdeBuilder> ideOf(MavenSession session) {
    if (session.getUserProperties().containsKey("m2e.version")) {
      return Optional.of(IdeBuilder.ECLIPSE);
    }
    return Optional.of(IdeBuilder.INTELLIJ)
        .filter(unused -> session.getSystemProperties().containsKey("idea.maven.embedder.version"));
  }

  /** With {@code generates}, the module has the annotations. {@code compiler} is its own copy. */
  void apply(Plugin compiler, boolean generates) throws IOException {
    // Eclipse's compiler has no Error Prone, and IntelliJ's would refuse a check that it lacks.
    boolean checks = ide == IdeBuilder.INTELLIJ && main.runChecks();
    if (!generates && !checks) {
      return;
    }
    String artifact = checks ? Artifacts.CHECKS : Artifacts.GENERATOR;
    // m2e ignores the names of processors. IntelliJ searches no class path for a module's.
    boolean alone =
        ide == IdeBuilder.ECLIPSE ? main.areOff() : isModular() && !main.hasDeclaredPath();
    if (!alone && !main.hasDeclaredPath()) {
      // A new processor path would hide the processors of the class path, such as Lombok.
      SuppliedAnnotations.addProvided(artifact, project());
    }
    // m2e reads an execution, and IntelliJ that or the plugin's own configuration.
    List<ConfigurationContainer> places = new ArrayList<>(compiler.getExecutions());
    places.add(compiler);
    for (ConfigurationContainer place : places) {
      Configuration pom =
          Configuration.of(
              place.getConfiguration(), main.compilation().configuration().session(), project());
      StepConfiguration edited = new StepConfiguration(pom.dom());
      List<Configuration> path = pom.child(Processors.PATHS).children();
      if (alone) {
        edited.remove(Processors.PATHS);
      }
      if (alone
          || (!path.isEmpty()
              && path.stream().noneMatch(one -> one.textOr("artifactId", "").equals(artifact)))) {
        edited.addProcessorPath(Artifacts.GROUP, artifact, Artifacts.VERSION);
      }
      if (generates) {
        enableGenerator(pom, edited);
      }
      place.setConfiguration(edited.dom());
    }
    if (generates && ide == IdeBuilder.ECLIPSE) {
      project().getProperties().putIfAbsent(ACTIVATION, BY_JDT);
    }
  }

  private void enableGenerator(Configuration pom, StepConfiguration edited) {
    List<String> arguments = new ArrayList<>(pom.list("compilerArgs"));
    if (main.areOff()) {
      edited.remove("proc");
      project().getProperties().remove("maven.compiler.proc");
      arguments.remove("-proc:none");
      if (pom.textOr("compilerArgument", "").equals("-proc:none")) {
        edited.remove("compilerArgument");
      }
    }
    if (!main.namesWithGenerator().isEmpty()) {
      edited.setProcessors(main.namesWithGenerator());
    }
    addOption(
        arguments,
        BuildOptions.CHECK_LEVELS,
        CheckChoices.loweredBy(settings.flagsFor(main.compilation())));
    if (ide == IdeBuilder.INTELLIJ) {
      arguments.addAll(main.lintArguments());
    } else {
      // m2e copies the resources after the compiler.
      addOption(
          arguments,
          BuildOptions.RESOURCE_FOLDERS,
          Stream.of(false, true).flatMap(this::resourceFolders).toList());
      addOption(arguments, BuildOptions.MERGES_RESOURCES, List.of(String.valueOf(canMerge())));
    }
    if (!arguments.equals(pom.list("compilerArgs"))) {
      edited.setArguments(arguments);
    }
  }

  private Stream<String> resourceFolders(boolean test) {
    return SourceSet.resourceFolders(
        SourceSet.classesOf(project(), test), SourceSet.resourcesOf(project(), test).stream());
  }

  private boolean canMerge() {
    return Stream.of(false, true)
        .allMatch(
            test ->
                RealPaths.isBelowWithoutLink(
                    SourceSet.classesOf(project(), test), SourceSet.buildFolderOf(project())));
  }

  private static void addOption(List<String> arguments, String name, List<String> values) {
    if (!values.isEmpty()) {
      arguments.add("-A" + name + "=" + String.join(",", values));
    }
  }

  private boolean isModular() {
    return main.set().sourcesOf(main.compilation()).stream()
        .anyMatch(source -> source.endsWith("module-info.java"));
  }

  private MavenProject project() {
    return main.set().project();
  }
}
