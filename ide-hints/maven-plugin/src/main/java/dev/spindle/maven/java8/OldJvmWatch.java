package dev.spindle.maven.java8;

import dev.spindle.hints.java8.OldJvm;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CheckSettings;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a Maven on an old JVM from building annotated sources without their providers. Steps that
 * only use what a newer JVM has built, such as surefire:test, go on.
 */
public final class OldJvmWatch implements MojoExecutionListener {
  private static final Logger LOG = LoggerFactory.getLogger(OldJvmWatch.class);
  private static final OldJvm MAVEN = new OldJvm("Maven");
  private static final String WARNED = Artifacts.GROUP + " warned of the JVM";

  /** To copy resources is enough to replace a service file that has generated entries. */
  private static final Pattern BUILDS_CLASSES =
      Pattern.compile("(?i)(test-?)?(resources|compile|kapt)(tests)?");

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
    refuseAnnotations(event);
  }

  /** A processor may have generated annotated sources. */
  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) throws MojoExecutionException {
    if (event.getExecution().getGoal().toLowerCase(Locale.ROOT).contains("compile")
        && refuseAnnotations(event)) {
      warnOnce(event.getProject());
    }
  }

  /** For one of Spindle's own goals. It fails only if the command line names it. */
  public static void passOver(MojoExecution goal, MavenProject project)
      throws MojoExecutionException {
    if (goal.getSource() == MojoExecution.Source.CLI) {
      throw new MojoExecutionException(MAVEN.cannot("run its goal " + goal.getGoal()));
    }
    warnOnce(project);
  }

  private static void warnOnce(MavenProject project) {
    if (project.getContextValue(WARNED) == null) {
      project.setContextValue(WARNED, true);
      LOG.warn("{}", MAVEN.notChecked(project.getArtifactId()));
    }
  }

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}

  /** Returns whether this step concerns Spindle. */
  private static boolean refuseAnnotations(MojoExecutionEvent event) throws MojoExecutionException {
    MavenProject project = event.getProject();
    String goal = event.getExecution().getGoal();
    boolean test = goal.toLowerCase(Locale.ROOT).contains("test");
    if (!BUILDS_CLASSES.matcher(goal).matches()
        || project.getPlugin(Artifacts.GROUP + ":" + CheckSettings.PLUGIN) == null
        || (test && skipsTests(event))) {
      return false;
    }
    try {
      Optional<String> refusal = MAVEN.refusalOf(project.getArtifactId(), filesOf(event, test));
      if (refusal.isPresent()) {
        throw new MojoExecutionException(refusal.get());
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException(MAVEN.cannot("tell whether providers are at stake"), e);
    }
  }

  private static boolean skipsTests(MojoExecutionEvent event) {
    String name = "maven.test.skip";
    String ofPom = event.getProject().getProperties().getProperty(name);
    return Boolean.parseBoolean(event.getSession().getUserProperties().getProperty(name, ofPom));
  }

  private static List<File> filesOf(MojoExecutionEvent event, boolean test) throws IOException {
    MavenProject project = event.getProject();
    Set<String> roots =
        new LinkedHashSet<>(
            test ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots());
    roots.add(test ? "src/test/kotlin" : "src/main/kotlin");
    Xpp3Dom configuration = event.getExecution().getConfiguration();
    for (String name : Arrays.asList("compileSourceRoots", "sourceDirs")) {
      Xpp3Dom declared = configuration == null ? null : configuration.getChild(name);
      for (Xpp3Dom root : declared == null ? new Xpp3Dom[0] : declared.getChildren()) {
        roots.add(String.valueOf(root.getValue()));
      }
    }
    List<File> files = new ArrayList<>();
    for (String root : roots) {
      Path folder = project.getBasedir().toPath().resolve(root);
      if (Files.isDirectory(folder)) {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
          all.filter(Files::isRegularFile).forEach(file -> files.add(file.toFile()));
        }
      }
    }
    return files;
  }
}
