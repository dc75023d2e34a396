package dev.spindle.maven.project;

import dev.spindle.hints.build.CheckChoices;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/** What the plugin's configuration says about the checks. */
public record CheckSettings(
    boolean skip, CheckChoices choices, List<String> jvmArguments, List<String> chosen) {
  public static final String PLUGIN = "spindle-maven-plugin";

  /**
   * The compiler's step needs these too, and is none of the plugin's goals. So all read them here.
   */
  public static CheckSettings of(MavenSession session, MavenProject project) {
    Configuration plugin = configurationOf(session, project);
    Map<String, String> levels = new TreeMap<>(plugin.map("checks"));
    for (String setting : plugin.property("spindle.checks").orElse("").split(",", -1)) {
      if (!setting.isBlank()) {
        String[] parts = setting.strip().split("[:=]", 2);
        levels.put(parts[0], parts.length > 1 ? parts[1] : "DEFAULT");
      }
    }
    // Such an execution may run the processors after the checks.
    if (Configuration.ofExecutions(
            CompilerExecution.PLUGIN, Set.of("compile", "testCompile"), session, project)
        .values()
        .stream()
        .anyMatch(step -> CompilerExecution.procOf(step, false).equals("only"))) {
      levels.putIfAbsent("OtherProcessorNotRun", "OFF");
    }
    return new CheckSettings(
        plugin.flag("skip", "spindle.skip") || plugin.flag("skipChecks", "spindle.skipChecks"),
        new CheckChoices(
            levels,
            plugin.text("excludedPaths", "spindle.excludedPaths").orElse(""),
            plugin.list("readBy").isEmpty()
                ? plugin
                    .property("spindle.readBy")
                    .map(text -> List.of(text.split(",")))
                    .orElse(List.of())
                : plugin.list("readBy"),
            TestRunners.onModulePath(session, project)),
        plugin
            .property("spindle.jvmArguments")
            .map(text -> List.of(text.split("[\\s,]+")))
            .orElse(plugin.list("jvmArguments")),
        CheckChoices.chosenBy(plugin.text("choose", "spindle.choose").orElse("")));
  }

  public static Configuration configurationOf(MavenSession session, MavenProject project) {
    Plugin plugin = project.getPlugin(Artifacts.GROUP + ":" + PLUGIN);
    return Configuration.of(plugin == null ? null : plugin.getConfiguration(), session, project);
  }

  public List<String> flagsFor(CompilerExecution compilation) {
    return choices.flagsAfter(compilation.errorProne());
  }

  /** Whether a compilation whose Error Prone has the checks reports this one's findings. */
  public boolean isRunBy(CompilerExecution compilation, String check) {
    List<String> flags = compilation.errorProne().orElse(List.of());
    return !check.isEmpty()
        && (!flags.contains(CheckChoices.ALL_OFF)
            || choices.levels().containsKey(check)
            || flags.stream().anyMatch(flag -> flag.matches("-Xep:" + check + "(:.*)?")));
  }
}
