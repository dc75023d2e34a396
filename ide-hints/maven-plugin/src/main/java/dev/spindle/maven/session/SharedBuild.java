package dev.spindle.maven.session;

import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.build.BuildLog;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.basis.ClassOutput;
import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.hints.build.Jdk;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Outcome;
import dev.spindle.hints.build.Worker;
import dev.spindle.hints.build.WorkerPool;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.Records;
import dev.spindle.maven.project.SourceSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the modules of one build share. It is made on first use, and ends with the build. */
public final class SharedBuild {
  private static final Logger LOG = LoggerFactory.getLogger(SharedBuild.class);
  static final BuildLog USER = new BuildLog(LOG::error, LOG::warn, LOG::info);

  private final MavenSession session;
  private final Artifacts artifacts;
  private final Sources sources;
  private final Reports reports;
  private final WorkerPool workers = new WorkerPool();
  private final Map<Path, String> stamps = new ConcurrentHashMap<>();
  private final Map<Path, String> contents = new ConcurrentHashMap<>();
  private final Map<Path, Path> fixedClasses = new ConcurrentHashMap<>();

  private SharedBuild(MavenSession session, RepositorySystem system, ToolchainManager toolchains) {
    this.session = session;
    this.artifacts = new Artifacts(system, session);
    this.sources = new Sources(toolchains);
    this.reports = new Reports(session);
  }

  public static synchronized SharedBuild of(
      MavenSession session, RepositorySystem system, ToolchainManager toolchains) {
    if (session.getRepositorySession().getData().get(SharedBuild.class)
        instanceof SharedBuild known) {
      return known;
    }
    SharedBuild build = new SharedBuild(session, system, toolchains);
    session.getRepositorySession().getData().set(SharedBuild.class, build);
    Events.observe(
        session,
        event -> {
          if (event.getType() == ExecutionEvent.Type.SessionEnded) {
            build.end();
          }
        });
    return build;
  }

  public Artifacts artifacts() {
    return artifacts;
  }

  public Sources sources() {
    return sources;
  }

  Reports reports() {
    return reports;
  }

  /** Notes that the extension is part of a project's build. Returns false if that was known. */
  public boolean extend(MavenProject project) {
    // The mark is on the project, since an IDE reads a pom again within one session.
    boolean known = isExtended(project);
    project.setContextValue(keyOf("extended"), true);
    return !known;
  }

  public boolean isExtended(MavenProject project) {
    return project.getContextValue(keyOf("extended")) != null;
  }

  /** True the first time in this build, although a forked lifecycle may come by again. */
  public boolean isFirstTime(String step) {
    return session.getRepositorySession().getData().set(keyOf(step), null, true);
  }

  public boolean hasDone(String step) {
    return session.getRepositorySession().getData().get(keyOf(step)) != null;
  }

  /**
   * Maven loads the plugin a second time for a goal of the command line, so only text is shared.
   */
  private static String keyOf(String step) {
    return Artifacts.GROUP + " " + step;
  }

  public void warnOnce(String message) {
    if (isFirstTime(message)) {
      LOG.warn("{}", message);
    }
  }

  /** Says what Spindle could not do for a project, and why. The build goes on. */
  public void warnOf(Throwable failure, String task, MavenProject project) {
    LOG.debug("Spindle could not {}", task, failure);
    warnOnce(
        "Spindle could not %s %s: %s".formatted(task, project.getArtifactId(), causeOf(failure)));
  }

  /** These kinds have a message for the user. */
  public static String causeOf(Throwable failure) {
    return List.of(IOException.class, IllegalArgumentException.class).contains(failure.getClass())
            || failure instanceof BadInputException
        ? String.valueOf(failure.getMessage())
        : failure.toString();
  }

  /** Of a dependency. Each of a module's dependents asks, so it is kept. */
  String stampOf(Path dependency) throws IOException {
    String stamp = stamps.get(dependency);
    if (stamp == null) {
      stamp = new Fingerprint().add(FileTree.of(dependency)).text();
      stamps.put(dependency, stamp);
    }
    return stamp;
  }

  /**
   * The same, where a sibling that was compiled again into the same classes counts as unchanged.
   */
  String contentOf(Path dependency) throws IOException {
    String content = contents.get(dependency);
    if (content == null) {
      content = ClassOutput.fingerprintOfEntry(dependency);
      contents.put(dependency, content);
    }
    return content;
  }

  /** For each output folder, the classes that a fix has compiled in its place. */
  Map<Path, Path> fixedClasses() {
    return fixedClasses;
  }

  /** Starts it if need be, and does not wait for it. */
  Worker workerFor(CompilerExecution compilation, CheckSettings settings) throws IOException {
    Jdk jdk = compilation.jdk().forChecks();
    LOG.debug(
        "Starting Spindle's checks on {}, with Error Prone {}",
        jdk.home(),
        Worker.errorProneFor(jdk.release()));
    return workers.on(
        jdk.home(), artifacts.ofWorker(jdk, compilation.project()), settings.jvmArguments());
  }

  Outcome run(
      Job.Kind kind,
      BuildRecord record,
      SourceSet set,
      CompilerExecution compilation,
      CheckSettings settings,
      Path scratch)
      throws IOException {
    try {
      return workerFor(compilation, settings)
          .run(jobOf(kind, record, set, compilation, settings, scratch));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("The build was interrupted", e);
    }
  }

  Job jobOf(
      Job.Kind kind,
      BuildRecord record,
      SourceSet set,
      CompilerExecution compilation,
      CheckSettings settings,
      Path scratch) {
    return new Job(
        kind,
        record,
        Records.texts(set.sourcesOf(compilation)),
        reports.root().toString(),
        reports.allProjects().stream().map(one -> one.getBasedir().getPath()).toList(),
        SourceSet.buildFolderOf(set.project()).toString(),
        scratch.toString(),
        List.copyOf(settings.choices().levels().keySet()),
        settings.chosen());
  }

  private void end() {
    workers.close();
    session.getRepositorySession().getData().set(SharedBuild.class, null);
    try {
      reports.gather();
    } catch (IOException e) {
      LOG.warn("Spindle could not write the report of the whole build: {}", e.toString());
    }
  }
}
