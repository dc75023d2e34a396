package dev.spindle.maven.extension;

import dev.spindle.hints.build.CheckChoices;
import dev.spindle.hints.build.JavacArguments;
import dev.spindle.hints.build.ProcessorJars;
import dev.spindle.hints.output.RelayFolder;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.ClassPath;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.HandWrittenFiles;
import dev.spindle.maven.project.Processors;
import dev.spindle.maven.project.Records;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.project.BuildOptions;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoExecution;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Adds the generator to a compilation of annotated sources, and the checks to an Error Prone whose
 * flags name one. Any other compilation stays as it is.
 *
 * @param checksFollow whether a goal will explain a declaration that the generator cannot honour
 * @param merges whether a goal will merge the service files
 */
record CompilerSetup(
    Processors processors, CheckSettings settings, boolean checksFollow, boolean merges) {
  private static final Logger LOG = LoggerFactory.getLogger(CompilerSetup.class);

  private CompilerExecution compilation() {
    return processors.compilation();
  }

  boolean runsChecks() throws IOException {
    return !compilation().needsRelay() && processors.runChecks();
  }

  void apply(MojoExecution step, boolean annotated) throws IOException {
    if (annotated && processors.admitGenerator()) {
      configure(StepConfiguration.of(step), true);
    } else if (runsChecks()) {
      configure(StepConfiguration.of(step), false);
    }
  }

  /** For a javac that is too old for the generator. */
  void applyRelay(MojoExecution step, RelayFolder relay) throws IOException {
    StepConfiguration configuration = StepConfiguration.of(step);
    List<String> arguments = new ArrayList<>(compilation().arguments());
    configuration.remove(Processors.PATHS);
    setPath(Records.texts(relay.processorPathWith(processors.ownPath())), arguments);
    enableProcessors(
        RelayFolder.inPlaceOfGenerator(processors.namesWithGenerator()), arguments, configuration);
    configuration.setCompilerArguments(arguments, compilation());
  }

  private void configure(StepConfiguration configuration, boolean generates) throws IOException {
    List<String> arguments = new ArrayList<>(compilation().arguments());
    if (runsChecks()) {
      String flags = String.join(" ", errorProneFlags());
      arguments.replaceAll(
          one -> one.startsWith(CheckChoices.ERROR_PRONE) ? (one + " " + flags).strip() : one);
      if (!processors.include(Artifacts.CHECKS)) {
        LOG.info(
            "Spindle's checks join this Error Prone, because its flags name one of them. To avoid that, set their levels in Spindle's <checks>");
        addToPath(Artifacts.CHECKS, arguments, configuration);
      }
    } else if (!processors.include(Artifacts.GENERATOR)) {
      addToPath(Artifacts.GENERATOR, arguments, configuration);
    }
    if (generates) {
      enableGenerator(arguments, configuration);
    }
    if (!arguments.equals(compilation().arguments())) {
      configuration.setCompilerArguments(arguments, compilation());
    }
  }

  private void addToPath(String artifact, List<String> arguments, StepConfiguration configuration)
      throws IOException {
    if (processors.hasDeclaredPath() || (!compilation().usesJavac() && !processors.hasOwnPath())) {
      // ecj ignores a processor path among the arguments, because those precede its class path.
      for (Artifact dependency : ClassPath.dependenciesOf(compilation().project())) {
        if (!processors.hasOwnPath()
            && ProcessorJars.hasProcessor(ClassPath.fileOf(dependency), List.of())) {
          configuration.addProcessorPath(
              dependency.getGroupId(), dependency.getArtifactId(), dependency.getVersion());
        }
      }
      configuration.addProcessorPath(Artifacts.GROUP, artifact, Artifacts.VERSION);
      return;
    }
    // The project's own argument is kept to the letter, since only javac knows what it is relative
    // to.
    List<String> path =
        new ArrayList<>(
            processors.pathArgument().map(List::of).orElse(Records.texts(processors.ownPath())));
    path.addAll(Records.texts(processors.artifacts().ofSpindle(artifact, compilation().project())));
    setPath(path, arguments);
  }

  private static void setPath(List<String> path, List<String> arguments) {
    JavacArguments.remove(arguments, Processors.PATH_OPTIONS);
    arguments.addAll(List.of("-processorpath", String.join(File.pathSeparator, path)));
  }

  /** Without {@code names}, javac discovers them. */
  private void enableProcessors(
      List<String> names, List<String> arguments, StepConfiguration configuration) {
    if (processors.areOff()) {
      configuration.remove("proc");
      arguments.remove("-proc:none");
    }
    if (!names.isEmpty()) {
      JavacArguments.remove(arguments, List.of("-processor"));
      configuration.setProcessors(names);
    }
    arguments.add("-A" + BuildOptions.CHECKS_FOLLOW + "=" + checksFollow);
    arguments.addAll(processors.lintArguments());
  }

  private void enableGenerator(List<String> arguments, StepConfiguration configuration) {
    enableProcessors(processors.namesWithGenerator(), arguments, configuration);
    arguments.add("-A" + BuildOptions.MERGES_RESOURCES + "=" + merges);
    // The compiler plugin deletes a service file that it once saw appear, with the copied entries.
    SourceSet set = processors.set();
    List<String> folders =
        merges || !compilation().classes().equals(set.classes())
            ? List.of()
            : SourceSet.resourceFolders(
                    set.classes(),
                    HandWrittenFiles.of(set, compilation().configuration().session()).stream()
                        .flatMap(files -> files.values().stream())
                        .map(file -> file.resolve("../../..").normalize()))
                .toList();
    if (!folders.isEmpty()) {
      arguments.add("-A" + BuildOptions.RESOURCE_FOLDERS + "=" + String.join(",", folders));
    }
  }

  /** A skipped check has to be known all the same, since the project's own flags may name it. */
  private List<String> errorProneFlags() throws IOException {
    return settings.skip()
        ? processors.artifacts().checkNames(compilation().project()).stream()
            .map(check -> "-Xep:" + check + ":OFF")
            .toList()
        : settings.choices().flags();
  }
}
