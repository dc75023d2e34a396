package dev.spindle.maven.session;

import dev.spindle.hints.build.BuildState;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.output.RelayFolder;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.ClassPath;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.OutputView;
import dev.spindle.maven.project.Processors;
import dev.spindle.maven.project.Records;
import dev.spindle.maven.project.SourceSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Generates for a compilation whose javac is too old to run the generator. */
public record OldCompiler(SharedBuild build, SourceSet set, CompilerExecution compilation) {
  private static final String GENERATED_FROM = "generated from";

  public RelayFolder folder() {
    return new RelayFolder(
        SourceSet.stateFile(set.project(), set.test(), "relay-" + compilation.id()));
  }

  /** Runs the generator on Maven's JDK, unless it has run on the same inputs. */
  public void generate(CheckSettings settings, String stepId) throws IOException {
    build.isFirstTime(step("relay"));
    OutputView view =
        new OutputView(
            compilation,
            stepId,
            SourceSet.stateFile(set.project(), set.test(), "view-" + compilation.id()));
    String inputs = inputsWith(view);
    BuildState state = set.state("relayed-" + compilation.id());
    if (state.holds(GENERATED_FROM, inputs) && folder().isWhole()) {
      return;
    }
    try {
      view.create();
      build.run(
          Job.Kind.GENERATE,
          new Records(build.artifacts(), set, settings).of(view),
          set,
          compilation,
          settings,
          folder().dir());
    } finally {
      view.delete();
    }
    build.isFirstTime(step("generate"));
    // An error may be of the moment, as when another execution has still to list a provider.
    state.put(GENERATED_FROM, folder().hasFindings() ? "" : inputs);
    state.save();
  }

  private String inputsWith(OutputView view) throws IOException {
    Fingerprint inputs =
        new Fingerprint()
            .add(set.fingerprint())
            .add(compilation.settings())
            .add(view.fingerprint());
    List<Path> path = new ArrayList<>(ClassPath.of(set.project(), set.test()));
    path.addAll(new Processors(build.artifacts(), set, compilation).ownPath());
    for (Path entry : path) {
      inputs.add(entry.toString()).add(entry.equals(set.classes()) ? "" : build.stampOf(entry));
    }
    return inputs.text();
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
