package dev.spindle.maven.session;

import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.hints.build.BuildState;
import dev.spindle.hints.output.OutputLayout;
import dev.spindle.hints.output.Regeneration;
import dev.spindle.hints.output.ServiceFileMerge;
import dev.spindle.hints.output.SourceFiles;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.HandWrittenFiles;
import dev.spindle.maven.project.SourceSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** Keeps what Spindle generated for a set of sources right, however Maven has treated it. */
public record Outputs(SharedBuild build, MavenSession session, SourceSet set) {
  public static final String GENERATOR = "generator";
  static final String SERVICE_FILES = "service-files";

  static OutputLayout layoutOf(SourceSet set, MavenSession session) {
    return new OutputLayout(
        SourceSet.buildFolderOf(set.project()),
        set.classes(),
        set.generatedFolders(session),
        startOf(session));
  }

  /** m2e gives its builds no start. */
  private static Instant startOf(MavenSession session) {
    return session.getStartTime() == null ? Instant.now() : session.getStartTime().toInstant();
  }

  /** An open Eclipse may copy the ledger among the classes at any time of a build. */
  public static void removeCopiesOfLedger(
      SharedBuild build, MavenSession session, MavenProject project) throws IOException {
    for (boolean test : List.of(false, true)) {
      if (Files.exists(SourceSet.classesOf(project, test).resolve(GeneratedEntries.LEDGER))) {
        layoutOf(build.sources().asCompiled(session, project, test), session).deleteCopyOfLedger();
      }
    }
  }

  /**
   * After the resources plugin, which may have replaced generated entries. Returns whether only a
   * compilation can put the files right.
   */
  public static boolean afterCopy(
      SharedBuild build, MojoExecution step, MavenSession session, MavenProject project)
      throws IOException {
    Configuration plugin = Configuration.of(step.getConfiguration(), session, project);
    Optional<Path> output = plugin.child("outputDirectory").text().map(plugin::path);
    boolean test =
        output
            .map(path -> path.startsWith(SourceSet.classesOf(project, true)))
            .orElse(step.getGoal().equals("testResources"));
    return output.map(path -> path.startsWith(SourceSet.classesOf(project, test))).orElse(true)
        && ServiceFileMerge.hasGenerated(
            new BuildState(SourceSet.stateFile(project, test, SERVICE_FILES)))
        && new Outputs(build, session, build.sources().asCompiled(session, project, test))
            .merge(false)
            .needsCompilation();
  }

  /** The compiler plugin deletes the ledger, and any service file that it once saw appear. */
  public void beforeCompiler(Optional<String> settings, boolean generatesAnnotations)
      throws IOException {
    boolean needsCompilation = merge(false).needsCompilation();
    // Executions share the folder of generated sources, so only the first may empty it.
    if (settings.isPresent() && build.isFirstTime("generate " + set.classes())) {
      Set<Path> annotated = Set.copyOf(build.sources().tracesOf(set).annotated());
      new Regeneration(layoutOf(set, session), set.state(GENERATOR))
          .run(
              set.compilations().stream().map(one -> executionOf(one, annotated)).toList(),
              annotated.isEmpty() ? "" : Artifacts.VERSION + settings.get() + set.fingerprint(),
              needsCompilation,
              generatesAnnotations);
    }
  }

  private Regeneration.Execution executionOf(CompilerExecution compilation, Set<Path> annotated) {
    Map<Path, Path> classes = new HashMap<>();
    set.sourcesOf(compilation).stream()
        .filter(annotated::contains)
        .forEach(source -> classes.put(source, compilation.classOf(source)));
    return new Regeneration.Execution(compilation.output(), compilation.generated(), classes);
  }

  /** After an IDE's compiler. Without generated entries, it does not even read the sources. */
  public void afterOtherCompiler() throws IOException {
    if (ServiceFileMerge.hasGenerated(set.state(SERVICE_FILES))
        || set.generatedFolders(session).stream()
            .anyMatch(folder -> Files.exists(folder.resolve(GeneratedEntries.LEDGER)))) {
      merge(true);
    }
  }

  public void afterCompiler() throws IOException {
    merge(true).warnings().forEach(build::warnOnce);
    Path war =
        SourceSet.buildFolderOf(set.project()).resolve(set.project().getBuild().getFinalName());
    if (!set.test()) {
      ServiceFileMerge.removeCopiesIn(
          war.resolve("WEB-INF/classes"), layoutOf(set, session), set.state(SERVICE_FILES));
    }
  }

  private ServiceFileMerge.Result merge(boolean justCompiled) throws IOException {
    SourceFiles files =
        new SourceFiles(
            set.roots(),
            build.sources().tracesOf(set).annotated(),
            set.encoding(),
            HandWrittenFiles.of(set, session));
    return new ServiceFileMerge(
            layoutOf(set, session), files, set.state(SERVICE_FILES), justCompiled)
        .run();
  }
}
