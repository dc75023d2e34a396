package dev.spindle.maven.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/**
 * What the plugin's configuration says about the checks.
 *
 * @param levels OFF, WARN or ERROR, by check
 * @param excludedPaths a regular expression, or ""
 */
public record CheckSettings(
    boolean skip, Map<String, String> levels, String excludedPaths, List<String> jvmArguments) {
  public static final String PLUGIN = "spindle-maven-plugin";

  private static final String ALL_OFF = "-XepDisableAllChecks";
  private static final Set<String> LEVELS = Set.of("OFF", "WARN", "ERROR", "DEFAULT");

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
    if (!runsTestsOnModulePath(session, project)) {
      levels.putIfAbsent("ModuleTestProvider", "OFF");
    }
    for (Map.Entry<String, String> level : levels.entrySet()) {
      level.setValue(level.getValue().toUpperCase(Locale.ROOT).replace("WARNING", "WARN"));
      if (!LEVELS.contains(level.getValue())) {
        throw new IllegalArgumentException(
            "The level of the check %s is \"%s\", and must be OFF, WARN or ERROR"
                .formatted(level.getKey(), level.getValue()));
      }
    }
    return new CheckSettings(
        plugin.flag("skip", "spindle.skip") || plugin.flag("skipChecks", "spindle.skipChecks"),
        levels,
        plugin.text("excludedPaths", "spindle.excludedPaths").orElse(""),
        plugin
            .property("spindle.jvmArguments")
            .map(text -> List.of(text.split("[\\s,]+")))
            .orElse(plugin.list("jvmArguments")));
  }

  /** Surefire has known the module path since 2.21. */
  private static boolean runsTestsOnModulePath(MavenSession session, MavenProject project) {
    Plugin surefire = project.getPlugin("org.apache.maven.plugins:maven-surefire-plugin");
    return surefire != null
        && new ComparableVersion(String.valueOf(surefire.getVersion()))
                .compareTo(new ComparableVersion("2.21"))
            >= 0
        && Configuration.ofExecutions(surefire.getArtifactId(), "test", session, project)
            .values()
            .stream()
            .anyMatch(
                test ->
                    !test.text("useModulePath", "surefire.useModulePath")
                        .orElse("")
                        .equals("false"));
  }

  public static Configuration configurationOf(MavenSession session, MavenProject project) {
    Plugin plugin = project.getPlugin(Artifacts.GROUP + ":" + PLUGIN);
    return Configuration.of(plugin == null ? null : plugin.getConfiguration(), session, project);
  }

  /** The levels, as Error Prone takes them. */
  public List<String> levelFlags() {
    List<String> flags = new ArrayList<>();
    for (Map.Entry<String, String> level : levels.entrySet()) {
      flags.add("-Xep:" + level.getKey() + ":" + level.getValue());
    }
    return flags;
  }

  /**
   * A build turns all checks off to be rid of Error Prone's own, so that is not meant for these.
   */
  public List<String> flagsFor(Compilation compilation) {
    List<String> flags = new ArrayList<>(compilation.errorProne().orElse(List.of()));
    flags.remove(ALL_OFF);
    flags.addAll(levelFlags());
    if (!excludedPaths.isEmpty()) {
      flags.add("-XepExcludedPaths:" + excludedPaths);
    }
    return flags;
  }

  /**
   * Whether a compilation's own Error Prone reports a check's findings, and just as these would.
   */
  public boolean isRunBy(Compilation compilation, String check) {
    List<String> flags = compilation.errorProne().orElse(List.of(ALL_OFF));
    return compilation.errorProne().isPresent()
        && (!flags.contains(ALL_OFF)
            || levels.containsKey(check)
            || flags.stream().anyMatch(flag -> flag.matches("-Xep:" + check + "(:.*)?")));
  }

  /** The checks that are off by default find something where there is no trace of a service. */
  public boolean needEverySource() {
    return Stream.of("SpindleMigration", "RedundantDriverLoad")
        .anyMatch(check -> !levels.getOrDefault(check, "OFF").equals("OFF"));
  }
}
