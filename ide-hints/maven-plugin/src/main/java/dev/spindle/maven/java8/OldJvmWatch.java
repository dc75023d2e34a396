package dev.spindle.maven.java8;

import dev.spindle.hints.java8.OldJvm;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.CompilerExecution;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;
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
    if (buildsClasses(event)) {
      refuseAnnotations(rootsOf(event.getExecution(), event.getProject()), event.getProject());
    }
  }

  /** A processor may have generated annotated sources. */
  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) throws MojoExecutionException {
    if (buildsClasses(event) && goalHas("compile", event.getExecution())) {
      refuseAnnotations(rootsOf(event.getExecution(), event.getProject()), event.getProject());
      refuseAnnotations(generatedBy(event), event.getProject());
      warnOnce(event.getProject());
    }
  }

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}

  /** For one of Spindle's own goals, which a pom can also bind without the extension. */
  public static void passOver(MojoExecution goal, MavenSession session, MavenProject project)
      throws MojoExecutionException {
    if (goal.getSource() == MojoExecution.Source.CLI) {
      throw new MojoExecutionException(MAVEN.cannot("run its goal " + goal.getGoal()));
    }
    if (!isSkipped(goal, session, project)) {
      refuseAnnotations(rootsOf(goal, project), project);
    }
    warnOnce(project);
  }

  private static void warnOnce(MavenProject project) {
    if (project.getContextValue(WARNED) == null) {
      project.setContextValue(WARNED, true);
      LOG.warn("{}", MAVEN.notChecked(project.getArtifactId()));
    }
  }

  private static boolean goalHas(String word, MojoExecution step) {
    return step.getGoal().toLowerCase(Locale.ROOT).contains(word);
  }

  private static boolean buildsClasses(MojoExecutionEvent event) {
    return BUILDS_CLASSES.matcher(event.getExecution().getGoal()).matches()
        && event.getProject().getPlugin(Artifacts.GROUP + ":" + CheckSettings.PLUGIN) != null
        && !isSkipped(event.getExecution(), event.getSession(), event.getProject());
  }

  private static boolean isSkipped(MojoExecution step, MavenSession session, MavenProject project) {
    String part =
        goalHas("test", step) ? "test" : goalHas("resources", step) ? "resources" : "main";
    String flag = "maven." + part + ".skip";
    String ofPom = project.getProperties().getProperty(flag);
    return Boolean.parseBoolean(session.getUserProperties().getProperty(flag, ofPom))
        || (part.equals("test") && !isOtherCompiler(step) && neverCompilesTests(project));
  }

  /** Another language's, or one that the command line starts beside the pom's executions. */
  private static boolean isOtherCompiler(MojoExecution step) {
    return (goalHas("compile", step) || goalHas("kapt", step))
        && (!step.getArtifactId().equals(CompilerExecution.PLUGIN)
            || step.getSource() == MojoExecution.Source.CLI);
  }

  /** Whether the pom switches off each execution of the compiler plugin for the tests. */
  private static boolean neverCompilesTests(MavenProject project) {
    Plugin compiler = project.getPlugin(CompilerExecution.PLUGIN_KEY);
    return compiler != null
        && compiler.getExecutions().stream()
            .filter(one -> one.getGoals().contains("testCompile"))
            .allMatch(
                one -> {
                  Xpp3Dom settings = (Xpp3Dom) one.getConfiguration();
                  Xpp3Dom skip = settings == null ? null : settings.getChild("skip");
                  return skip != null && Boolean.parseBoolean(skip.getValue());
                });
  }

  /**
   * Compiler plugin 3.1 does not add its folder of generated sources to the project's roots. Below
   * source 6 it does not even name one, and javac writes them beside their classes.
   */
  private static List<String> generatedBy(MojoExecutionEvent event) throws MojoExecutionException {
    List<String> generated = new ArrayList<>();
    try {
      boolean test = goalHas("test", event.getExecution());
      folderOf(event, test ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory")
          .ifPresent(folder -> generated.add(folder.getPath()));
      Set<File> output = new HashSet<>();
      Optional<File> classes = folderOf(event, "outputDirectory");
      if (classes.isPresent()) {
        collect(classes.get(), output);
      }
      output.stream()
          .map(File::getPath)
          .filter(file -> file.endsWith(".java"))
          .filter(file -> output.contains(new File(file.replaceFirst("java$", "class"))))
          .forEach(generated::add);
    } catch (IOException | ExpressionEvaluationException e) {
      throw new MojoExecutionException(MAVEN.cannot("tell whether providers are at stake"), e);
    }
    return generated;
  }

  private static Optional<File> folderOf(MojoExecutionEvent event, String parameter)
      throws ExpressionEvaluationException {
    Xpp3Dom settings = event.getExecution().getConfiguration();
    Xpp3Dom folder = settings == null ? null : settings.getChild(parameter);
    if (folder == null) {
      return Optional.empty();
    }
    ExpressionEvaluator maven =
        new PluginParameterExpressionEvaluator(event.getSession(), event.getExecution());
    Object given = maven.evaluate(folder.getValue());
    return Optional.ofNullable(
            given != null ? given : maven.evaluate(folder.getAttribute("default-value")))
        .map(path -> maven.alignToBaseDirectory(new File(path.toString())));
  }

  private static void refuseAnnotations(List<String> roots, MavenProject project)
      throws MojoExecutionException {
    Set<File> files = new HashSet<>();
    try {
      for (String root : roots) {
        collect(project.getBasedir().toPath().resolve(root).toFile(), files);
      }
      Optional<String> refusal = MAVEN.refusalOf(project.getArtifactId(), files);
      if (refusal.isPresent()) {
        throw new MojoExecutionException(refusal.get());
      }
    } catch (IOException e) {
      throw new MojoExecutionException(MAVEN.cannot("tell whether providers are at stake"), e);
    }
  }

  private static List<String> rootsOf(MojoExecution step, MavenProject project) {
    boolean test = goalHas("test", step);
    List<String> roots =
        new ArrayList<>(
            test ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots());
    roots.add(test ? "src/test/kotlin" : "src/main/kotlin");
    Xpp3Dom configuration = step.getConfiguration();
    for (String name : Arrays.asList("compileSourceRoots", "sourceDirs")) {
      Xpp3Dom declared = configuration == null ? null : configuration.getChild(name);
      for (Xpp3Dom root : declared == null ? new Xpp3Dom[0] : declared.getChildren()) {
        roots.add(String.valueOf(root.getValue()));
      }
    }
    return roots;
  }

  /** By their real paths, which ends a loop of links. */
  private static void collect(File file, Set<File> found) throws IOException {
    if (file.exists() && found.add(file.getCanonicalFile())) {
      File[] children = file.listFiles();
      for (File child : children == null ? new File[0] : children) {
        collect(child, found);
      }
    }
  }
}
