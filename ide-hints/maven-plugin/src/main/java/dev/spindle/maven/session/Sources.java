package dev.spindle.maven.session;

import dev.spindle.audit.build.ProviderCandidates;
import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.ProcessorJars;
import dev.spindle.hints.build.ServiceTraces;
import dev.spindle.hints.build.TraceCache;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.ClassPath;
import dev.spindle.maven.project.Processors;
import dev.spindle.maven.project.SourceSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/** Reads the projects' sources for traces of services, and reads them again only if they change. */
public final class Sources {
  private final ToolchainManager toolchains;
  private final Map<String, SourceSet> sets = new ConcurrentHashMap<>();
  private final TraceCache traces = new TraceCache();
  private final ProcessorJars jars = new ProcessorJars();

  Sources(ToolchainManager toolchains) {
    this.toolchains = toolchains;
  }

  public ToolchainManager toolchains() {
    return toolchains;
  }

  /** As they are now. Any step may still add to them. */
  public SourceSet read(MavenSession session, MavenProject project, boolean test)
      throws IOException {
    return SourceSet.read(test, session, project, toolchains);
  }

  /** Keeps what a compiler is about to take, for the goals that follow it. */
  public void noteCompiled(SourceSet set) {
    sets.put(set.project().getId() + set.test(), set);
  }

  /** As this build last compiled them, if it has. */
  public SourceSet asCompiled(MavenSession session, MavenProject project, boolean test)
      throws IOException {
    SourceSet set = sets.get(project.getId() + test);
    return set != null ? set : read(session, project, test);
  }

  public ServiceTraces tracesOf(SourceSet set) throws IOException {
    return traces.of(set.forTraces());
  }

  void saveTraces(SourceSet set) throws IOException {
    traces.save(set.forTraces());
  }

  boolean hasServices(SourceSet set) throws IOException {
    return tracesOf(set).services() || !set.serviceFiles().isEmpty();
  }

  /** For compiled sources without a trace of services. Their classes tell. */
  static boolean mayHaveForgottenProvider(SourceSet set, CheckSettings settings)
      throws IOException {
    return !set.test()
        && settings.choices().lookForForgottenProviders()
        && ProviderCandidates.areAmong(
            FileTree.classesIn(set.classes()), set.classes(), ClassPath.of(set.project(), false));
  }

  /**
   * Whether a later module can require this one only as a jar, since its classes have no descriptor
   * at their top. It may be versioned, be added by a packager, or be left to the manifest.
   */
  public boolean isRequiredAsJar(MavenSession session, MavenProject project, Path classes)
      throws IOException {
    if (Files.isDirectory(classes) && !Files.exists(classes.resolve("module-info.class"))) {
      for (MavenProject later :
          session.getProjectDependencyGraph().getDownstreamProjects(project, true)) {
        for (boolean test : List.of(false, true)) {
          if (read(session, later, test).files().stream()
              .anyMatch(file -> file.endsWith("module-info.java"))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether a processor on a processor path may generate sources with Spindle's annotations. */
  public boolean mayGenerateAnnotations(Processors processors) throws IOException {
    return processors.hasOwnPath()
        && !processors.areOff()
        && jars.anyMentionsSpindle(
            processors.ownPath(), processors.ownNames(), processors.set().state("processors"));
  }
}
