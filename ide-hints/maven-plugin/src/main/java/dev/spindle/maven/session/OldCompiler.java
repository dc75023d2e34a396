package dev.spindle.maven.session;

import dev.spindle.hints.build.BuildState;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.output.RelayFolder;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.ClassPath;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.Records;
import dev.spindle.maven.project.SourceSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** Generates for a compilation whose javac is too old to run the generator. */
public record OldCompiler(SharedBuild build, SourceSet set, CompilerExecution compilation) {
  private static final String GENERATED_FROM = "generated from";

  public RelayFolder folder() {
    return new RelayFolder(
        SourceSet.stateFile(set.project(), set.test(), "relay-" + compilation.id()));
  }

  /** Runs the generator on Maven's JDK, unless it has run on the same sources. */
  public void generate(CheckSettings settings) throws IOException {
    build.isFirstTime(step("relay"));
    Fingerprint inputs = new Fingerprint().add(set.fingerprint()).add(compilation.settings());
    for (Path entry : ClassPath.of(set.project(), set.test())) {
      inputs.add(entry.toString()).add(entry.equals(set.classes()) ? "" : build.stampOf(entry));
    }
    BuildState state = set.state("relayed-" + compilation.id());
    if (state.holds(GENERATED_FROM, inputs.text()) && folder().isWhole()) {
      return;
    }
    build.run(
        Job.Kind.GENERATE,
        new Records(build.artifacts(), set, settings)
            .of(compilation, UnaryOperator.identity(), true),
        set,
        compilation,
        settings,
        folder().dir());
    build.isFirstTime(step("generate"));
    // An error may be of the moment, as when another execution has still to list a provider.
    state.put(GENERATED_FROM, folder().hasFindings() ? "" : inputs.text());
    state.save();
  }

  /** What the compiler gets from the generator, or "" if the compiler runs that itself. */
  public String fingerprint() throws IOException {
    return build.hasDone(step("relay")) ? folder().fingerprint() : "";
  }

  public void beforeCompiler() throws IOException {
    if (build.hasDone(step("generate"))) {
      folder().withdraw(compilation.output(), compilation.generated());
    }
  }

  public void afterSuccess() throws IOException {
    if (build.hasDone(step("relay"))) {
      folder().register(compilation.output(), compilation.generated(), compilation.roots());
    }
  }

  private String step(String verb) {
    return verb + " for " + compilation.key();
  }
}
