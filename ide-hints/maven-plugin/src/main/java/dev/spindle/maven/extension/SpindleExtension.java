package dev.spindle.maven.extension;

import dev.spindle.generator.ide.IdeBuilder;
import dev.spindle.hints.build.BadSettingException;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.Processors;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.maven.session.Events;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Binds the goals in the projects that declare the plugin as an extension, and makes the exceptions
 * that those without a complete pom need.
 */
public final class SpindleExtension {
  private static final Logger LOG = LoggerFactory.getLogger(SpindleExtension.class);

  private final RepositorySystem system;
  private final ToolchainManager toolchains;

  public SpindleExtension(RepositorySystem system, ToolchainManager toolchains) {
    this.system = system;
    this.toolchains = toolchains;
  }

  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    SharedBuild build = SharedBuild.of(session, system, toolchains);
    List<String> supplied = new ArrayList<>();
    List<String> upgraded = new ArrayList<>();
    for (MavenProject project : session.getProjects()) {
      Optional<Plugin> plugin = pluginOf(project);
      if (plugin.isEmpty() || !build.extend(project)) {
        continue;
      }
      try {
        GoalBindings.bind(ownCopy(plugin.get(), project), session, project);
        CheckSettings.of(session, project);
        if (!project.getPackaging().equals("pom")) {
          completePom(build, session, project, supplied, upgraded);
          prepareForIde(build, session, project);
        }
      } catch (BadSettingException e) {
        throw new MavenExecutionException(e.getMessage(), project.getFile());
      } catch (IOException | RuntimeException e) {
        build.warnOf(e, "read", project);
      }
    }
    if (!supplied.isEmpty()) {
      SuppliedAnnotations.announce(supplied);
    }
    if (!upgraded.isEmpty()) {
      LOG.info(
          "Spindle uses {} {} for {}, which Maven's default, {}, cannot compile. To avoid that, give that plugin a version",
          CompilerExecution.PLUGIN,
          CompilerVersion.NEWER,
          String.join(", ", upgraded),
          CompilerVersion.DEFAULT);
    }
    if (build.isFirstTime("observe")) {
      Events.observe(session, new StepListener(build));
    }
  }

  /** Present if the project has this version of the plugin as an extension. */
  static Optional<Plugin> pluginOf(MavenProject project) {
    return Optional.ofNullable(project.getPlugin(Artifacts.GROUP + ":" + CheckSettings.PLUGIN))
        .filter(plugin -> plugin.isExtensions() && Artifacts.VERSION.equals(plugin.getVersion()));
  }

  private static void prepareForIde(SharedBuild build, MavenSession session, MavenProject project)
      throws IOException {
    Optional<IdeBuilder> ide = IdeModel.ideOf(session);
    Plugin compiler = project.getPlugin(CompilerExecution.PLUGIN_KEY);
    if (ide.isEmpty() || compiler == null) {
      return;
    }
    SourceSet set = build.sources().read(session, project, false);
    if (set.compilations().isEmpty()) {
      return;
    }
    // By now the annotations are a dependency of each module whose sources use them.
    boolean annotated = SuppliedAnnotations.areDeclaredBy(project);
    Processors main = new Processors(build.artifacts(), set, set.compilations().get(0));
    new IdeModel(ide.get(), main, CheckSettings.of(session, project))
        .apply(ownCopy(compiler, project), annotated && !set.hasKapt(session));
  }

  /** A profile's plugin is also part of the pom as written, of which shade publishes a copy. */
  private static Plugin ownCopy(Plugin plugin, MavenProject project) {
    List<Plugin> plugins = new ArrayList<>(project.getBuildPlugins());
    plugins.replaceAll(one -> one.getKey().equals(plugin.getKey()) ? one.clone() : one);
    project.getBuild().setPlugins(plugins);
    project.getBuild().flushPluginMap();
    return project.getPlugin(plugin.getKey());
  }

  /** Adds the project's name to the list of each exception that it needs. */
  private void completePom(
      SharedBuild build,
      MavenSession session,
      MavenProject project,
      List<String> supplied,
      List<String> upgraded)
      throws IOException {
    Optional<Plugin> compiler = CompilerVersion.mavensDefaultIn(project);
    if (compiler.isEmpty() && SuppliedAnnotations.areDeclaredBy(project)) {
      return;
    }
    build.isFirstTime(StepListener.rootsOf(project));
    boolean defaultFails = false;
    List<CompilerExecution> compilations = new ArrayList<>();
    for (boolean test : List.of(false, true)) {
      SourceSet set = build.sources().read(session, project, test);
      boolean annotated = build.sources().tracesOf(set).annotations();
      if (annotated && SuppliedAnnotations.supply(project)) {
        supplied.add(project.getArtifactId());
      }
      defaultFails |= compiler.isPresent() && CompilerVersion.failsOn(set, annotated);
      compilations.addAll(set.compilations());
    }
    Optional<Path> endangered =
        defaultFails ? CompilerVersion.endangeredIn(compilations) : Optional.empty();
    if (endangered.isPresent()) {
      LOG.warn(
          "{} {} cannot compile {}, and Spindle chooses no newer one, since that would delete the files in {}. Set source and target, or generate into a folder of its own below the build folder",
          CompilerExecution.PLUGIN,
          CompilerVersion.DEFAULT,
          project.getArtifactId(),
          endangered.get());
    } else if (defaultFails) {
      ownCopy(compiler.orElseThrow(), project).setVersion(CompilerVersion.NEWER);
      upgraded.add(project.getArtifactId());
    }
  }
}
