package dev.spindle.maven.session;

import dev.spindle.hints.basis.ClassOutput;
import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.ClassPath;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.Records;
import dev.spindle.maven.project.SourceSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Fingerprints of what the findings of one compilation depend on. */
record CheckInputs(
    SharedBuild build, SourceSet set, CompilerExecution compilation, CheckSettings settings) {
  /**
   * Of everything, by sizes and dates. Without a trace of services there is only the record, which
   * has names and no contents.
   */
  String ofAll(boolean traced) throws IOException {
    Fingerprint inputs = ofSettings().add(set.fingerprint()).add(traced ? ofRuntime() : "");
    for (Path entry : ClassPath.of(set.project(), set.test())) {
      inputs.add(entry.toString());
      if (traced) {
        inputs.add(
            isOwn(entry) ? new Fingerprint().add(FileTree.of(entry)).text() : build.stampOf(entry));
      }
    }
    for (Path file : traced ? set.serviceFiles() : List.<Path>of()) {
      inputs.add(FileTree.of(file));
    }
    return inputs.text();
  }

  /** Of all but the compilation's own sources and classes, which a FindingsBasis covers. */
  String ofSurroundings() throws IOException {
    Fingerprint inputs = ofSettings().addContents(set.serviceFiles()).add(ofRuntime());
    for (Path entry : ClassPath.of(set.project(), set.test())) {
      inputs.add(entry.toString());
      if (!isOwn(entry)) {
        inputs.add(build.contentOf(entry));
      } else if (!entry.equals(compilation.output())) {
        inputs.add(ClassOutput.fingerprintOfEntry(entry));
      }
    }
    Set<Path> compiled = Set.copyOf(set.sourcesOf(compilation));
    for (Path source : set.files()) {
      if (!compiled.contains(source)) {
        inputs.add(FileTree.of(source));
      }
    }
    return inputs.text();
  }

  private String ofRuntime() throws IOException {
    Fingerprint stamps = new Fingerprint();
    for (Path entry : new Records(build.artifacts(), set, settings).runtimePath()) {
      // Not the build's stamp, since a sibling may be built after this module.
      stamps.add(FileTree.of(entry));
    }
    return stamps.text();
  }

  private boolean isOwn(Path entry) {
    return entry.startsWith(SourceSet.buildFolderOf(set.project()));
  }

  private Fingerprint ofSettings() {
    return new Fingerprint()
        .add(compilation.settings())
        .add(set.roots() + " " + SourceSet.resourcesOf(set.project(), set.test()))
        .add(String.join(" ", settings.flagsFor(compilation)))
        .add(
            set.project().getDependencies().stream()
                .map(one -> one + one.getScope())
                .toList()
                .toString())
        .add(build.reports().root().toString())
        .add(build.isExtended(set.project()) ? 1 : 0);
  }
}
