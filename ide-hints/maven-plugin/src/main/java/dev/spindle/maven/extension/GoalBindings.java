package dev.spindle.maven.extension;

import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.Phases;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Binds Spindle's goals to a project's phases. It leaves the other plugins and their order alone.
 */
public final class GoalBindings {
  /** Within a phase, Maven runs the executions by priority, and a pom's own have none above 0. */
  private static final int LAST = 1000;

  private static final Set<String> PACKAGERS =
      Set.of(
          "maven-jar-plugin",
          "maven-war-plugin",
          "maven-shade-plugin",
          "maven-assembly-plugin",
          "spring-boot-maven-plugin");

  private GoalBindings() {}

  static void bind(Plugin spindle, MavenSession session, MavenProject project) {
    boolean isPom = project.getPackaging().equals("pom");
    for (boolean test : List.of(false, true)) {
      String check = test ? "check-tests" : "check-main";
      Set<PluginExecution> compilations =
          Configuration.ofExecutions(
                  CompilerExecution.PLUGIN,
                  Set.of(test ? "testCompile" : "compile"),
                  session,
                  project)
              .keySet();
      if (isPom && compilations.isEmpty()) {
        continue;
      }
      bind(spindle, check, check, test ? "test-compile" : "compile");
      for (PluginExecution late : compilations) {
        if (Phases.isLate(late, test)) {
          bind(spindle, check + "-" + late.getPhase(), check, late.getPhase());
        }
      }
    }
    // The audit has Maven resolve the dependencies, which those of a parent need not allow.
    if (!isPom
        || project.getBuildPlugins().stream()
            .anyMatch(
                one -> PACKAGERS.contains(one.getArtifactId()) && !one.getExecutions().isEmpty())) {
      bind(spindle, "audit-package", "audit-package", "verify");
    }
  }

  private static void bind(Plugin spindle, String id, String goal, String phase) {
    if (spindle.getExecutions().stream()
        .anyMatch(one -> id.equals(one.getId()) && !one.getGoals().isEmpty())) {
      return;
    }
    PluginExecution execution = new PluginExecution();
    execution.setId(id);
    execution.setPhase(phase);
    execution.setPriority(LAST);
    execution.addGoal(goal);
    if (spindle.getConfiguration() instanceof Xpp3Dom configuration) {
      execution.setConfiguration(new Xpp3Dom(configuration));
    }
    spindle.addExecution(execution);
  }

  /** Whether an execution of Spindle's is one of these, and not the pom's own. */
  public static boolean isBound(MavenProject project, String id) {
    Plugin spindle = project.getPlugin(Artifacts.GROUP + ":" + CheckSettings.PLUGIN);
    return spindle != null
        && spindle.getExecutions().stream()
            .anyMatch(one -> id.equals(one.getId()) && one.getPriority() == LAST);
  }
}
