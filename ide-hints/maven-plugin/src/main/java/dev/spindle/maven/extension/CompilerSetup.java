package dev.spindle.maven.extension;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.BadInputException;
import dev.spindle.hints.build.CheckChoices;
import dev.spindle.hints.build.CheckNames;
import dev.spindle.hints.build.Worker;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.ClassPath;
import dev.spindle.maven.project.Compilation;
import dev.spindle.maven.project.Processors;
import dev.spindle.maven.project.Records;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.model.BuildOptions;
import dev.spindle.model.ServiceFileFormat;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Adds the generator to a compilation, and the checks to an Error Prone that it runs. */
record CompilerSetup(
    Artifacts artifacts, SourceSet set, Compilation compilation, CheckSettings settings) {
  private static final List<String> PATH_OPTIONS = List.of("-processorpath", "--processor-path");

  /** {@code annotated} is whether the sources may use Spindle's annotations. */
  void apply(MojoExecution step, boolean annotated) throws IOException {
    Processors processors = new Processors(set, compilation);
    if (compilation.jdk().release() < Worker.OLDEST_JDK) {
      return;
    }
    boolean joinsErrorProne = compilation.errorProne().isPresent();
    // What other processors generate can have annotations too.
    boolean generates =
        processors.admitGenerator()
            && (annotated
                || (processors.hasOwnPath() && !processors.areOff())
                || (joinsErrorProne && !processors.areOff()));
    if (!generates && !joinsErrorProne) {
      return;
    }
    StepConfiguration configuration = new StepConfiguration(step);
    List<String> arguments = new ArrayList<>(compilation.arguments());
    String artifact = joinsErrorProne ? "spindle-checks" : "spindle-generator";
    if (!processors.hasOwnPath() && !compilation.usesJavac()) {
      declareProcessorsOfClassPath(configuration);
    }
    if (!processors.hasDeclaredPath() && compilation.usesJavac()) {
      List<Path> path =
          new ArrayList<>(processors.ownPath(artifacts, ClassPath.of(set.project(), set.test())));
      path.addAll(artifacts.ofSpindle(artifact, set.project()));
      remove(arguments, PATH_OPTIONS);
      arguments.addAll(
          List.of("-processorpath", String.join(File.pathSeparator, Records.texts(path))));
    } else if (!processors.declares(artifact, "spindle-checks", "spindle-ide-hints")) {
      Xpp3Dom path = StepConfiguration.artifactOfSpindle("path", artifact);
      path.addChild(StepConfiguration.element("version", Artifacts.VERSION));
      configuration.append("annotationProcessorPaths", path);
    }
    if (generates) {
      addGenerator(processors, arguments, configuration, annotated);
    }
    if (joinsErrorProne) {
      arguments.replaceAll(
          argument ->
              argument.startsWith(CheckChoices.ERROR_PRONE)
                  ? String.join(" ", argument, String.join(" ", errorProneFlags())).strip()
                  : argument);
    }
    // They are all among the arguments now.
    List.of(
            "compilerArgument",
            "compilerArguments",
            "testCompilerArgument",
            "testCompilerArguments")
        .forEach(configuration::remove);
    configuration.set("compilerArgs", arguments);
  }

  /** ecj ignores a processor path among the arguments, because those precede its class path. */
  private void declareProcessorsOfClassPath(StepConfiguration configuration) {
    for (Artifact dependency : ClassPath.dependenciesOf(set.project())) {
      try (Archive archive = Archive.open(ClassPath.fileOf(dependency))) {
        if (archive
            .names()
            .anyMatch(
                (ServiceFileFormat.FOLDER + "/javax.annotation.processing.Processor")::equals)) {
          Xpp3Dom path = new Xpp3Dom("path");
          path.addChild(StepConfiguration.element("groupId", dependency.getGroupId()));
          path.addChild(StepConfiguration.element("artifactId", dependency.getArtifactId()));
          path.addChild(StepConfiguration.element("version", dependency.getVersion()));
          configuration.append("annotationProcessorPaths", path);
        }
      } catch (BadInputException notBuiltOrDamaged) {
        // The compiler will say so if it matters.
      }
    }
  }

  private void addGenerator(
      Processors processors,
      List<String> arguments,
      StepConfiguration configuration,
      boolean annotated) {
    if (processors.areOff()) {
      configuration.remove("proc");
      arguments.remove("-proc:none");
    }
    if (!processors.namesWithGenerator().isEmpty()) {
      remove(arguments, List.of("-processor"));
      configuration.set("annotationProcessors", processors.namesWithGenerator());
    }
    // javac warns of an option if its processor is never asked, as happens without annotations.
    if (annotated) {
      arguments.add("-A" + BuildOptions.CHECKS_FOLLOW + "=" + !settings.skip());
      arguments.add("-A" + BuildOptions.MERGES_RESOURCES + "=true");
    }
    // With a first processor, javac starts to warn of every annotation that none claims.
    if (compilation.usesJavac()
        && arguments.stream().anyMatch(argument -> argument.matches("-Xlint(:.*\\ball\\b.*)?"))) {
      arguments.add("-Xlint:-processing");
    }
  }

  /** A skipped check has to be known all the same, since the project's own flags may name it. */
  private List<String> errorProneFlags() {
    if (!settings.skip()) {
      return settings.choices().levelFlags();
    }
    try {
      return CheckNames.in(artifacts.ofSpindle("spindle-checks", set.project()).get(0)).stream()
          .map(check -> "-Xep:" + check + ":OFF")
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void remove(List<String> arguments, List<String> options) {
    for (int i = 0; i < arguments.size(); i++) {
      String argument = arguments.get(i);
      if (options.contains(argument.replaceFirst("=.*", ""))) {
        arguments
            .subList(i, Math.min(arguments.size(), i + (options.contains(argument) ? 2 : 1)))
            .clear();
        i--;
      }
    }
  }
}
