package dev.spindle.maven.extension;

import dev.spindle.generator.ide.ShownFlaws;
import dev.spindle.hints.build.BuildState;
import dev.spindle.hints.build.ServiceTraces;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.maven.session.Outputs;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;

/**
 * Finds annotated sources that Eclipse has compiled without the generator. A module can gain
 * annotations after its import, and would then lose its providers in silence.
 */
record GeneratorWatch(SourceSet set, MavenSession session) {

  void requireGenerator() throws IOException, MojoExecutionException {
    Optional<Path> ranInIde = ShownFlaws.fileOf(set.classes());
    if (ranInIde.isEmpty() || !isExpected()) {
      return;
    }
    Path ranInMaven = SourceSet.stateFile(set.project(), set.test(), Outputs.GENERATOR);
    // Without this date, each save in a module without annotations would read all its sources.
    Path searched = SourceSet.stateFile(set.project(), set.test(), "searched-in-eclipse");
    List<Path> compiled =
        compiledAfter(
            Math.max(timeOf(ranInIde.get()), Math.max(timeOf(ranInMaven), timeOf(searched))));
    if (ServiceTraces.anyIsAnnotated(compiled, set.encoding())) {
      throw new MojoExecutionException(
          "Spindle's generator does not run in this IDE, although %s now has annotations. Reload the Maven project"
              .formatted(set.project().getArtifactId()));
    }
    if (!compiled.isEmpty()) {
      BuildState state = new BuildState(searched);
      state.put("at", Instant.now().toString());
      state.save();
    }
  }

  private boolean isExpected() {
    String activation = set.project().getProperties().getProperty(IdeModel.ACTIVATION);
    return !set.compilations().isEmpty()
        && !set.hasKapt(session)
        && (activation == null || activation.equals(IdeModel.BY_JDT));
  }

  /** The sources that were saved after a time, and have been compiled since. */
  private List<Path> compiledAfter(long time) {
    CompilerExecution compilation = set.compilations().get(0);
    return set.sourcesOf(compilation).stream()
        .filter(source -> timeOf(source) > time)
        .filter(source -> timeOf(compilation.classOf(source)) >= timeOf(source))
        .toList();
  }

  /** 0 if there is no such file. */
  private static long timeOf(Path file) {
    return file.toFile().lastModified();
  }
}
