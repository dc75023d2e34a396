package dev.spindle.hints.build;

import dev.spindle.audit.evidence.ReadBy;
import dev.spindle.hints.FlagsFiles;
import dev.spindle.project.BuildOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a build file says about the checks.
 *
 * @param levels OFF, WARN or ERROR, by check
 * @param excludedPaths a regular expression, or ""
 * @param readBy who reads the files of some services, as the audit takes it
 * @param modulePathRunners the Maven plugins that run tests on the module path
 */
public record CheckChoices(
    Map<String, String> levels,
    String excludedPaths,
    List<String> readBy,
    List<String> modulePathRunners) {
  public static final String ERROR_PRONE = "-Xplugin:ErrorProne";
  public static final String ALL_OFF = "-XepDisableAllChecks";

  public static final List<String> OFF_BY_DEFAULT =
      List.of("SpindleMigration", "RedundantDriverLoad");
  private static final String IGNORE_UNKNOWN = "-XepIgnoreUnknownCheckNames";
  private static final Set<String> LEVELS = Set.of("OFF", "WARN", "ERROR", "DEFAULT");

  public CheckChoices {
    levels = new TreeMap<>(levels);
    levels.replaceAll(CheckChoices::level);
    if (modulePathRunners.isEmpty()) {
      levels.putIfAbsent("ModuleTestProvider", "OFF");
    }
    try {
      ReadBy.parse(readBy);
    } catch (IllegalArgumentException e) {
      throw new BadSettingException("readBy: " + e.getMessage());
    }
    try {
      Pattern.compile(excludedPaths);
    } catch (PatternSyntaxException e) {
      throw new BadSettingException("excludedPaths is no regular expression: " + e.getMessage());
    }
  }

  private static String level(String check, String word) {
    String level = word.toUpperCase(Locale.ROOT).replace("WARNING", "WARN");
    if (!LEVELS.contains(level)) {
      throw new BadSettingException(
          "The level of the check %s is \"%s\", and must be OFF, WARN or ERROR"
              .formatted(check, level));
    }
    return level;
  }

  /** The flags of the Error Prone that a compiler in this folder would run, if it would run one. */
  public static Optional<List<String>> errorProneAmong(List<String> arguments, Path folder) {
    return arguments.stream()
        .filter(argument -> argument.startsWith(ERROR_PRONE))
        .findFirst()
        .map(
            argument ->
                FlagsFiles.expand(
                    Stream.of(argument.split("\\s+")).skip(1).toList(), List.of(folder)));
  }

  /** The checks that Error Prone has to know, or it would refuse these flags. */
  public static Set<String> namedBy(List<String> flags) {
    Set<String> names = new HashSet<>();
    for (String flag : flags) {
      String[] parts = flag.split(":", -1);
      if (parts.length > 1 && parts[0].equals("-XepPatchChecks")) {
        names.addAll(List.of(parts[1].split(",", -1)));
      } else if (parts.length > 1 && parts[0].equals("-Xep") && !flags.contains(IGNORE_UNKNOWN)) {
        names.add(parts[1]);
      }
    }
    return names;
  }

  /** The checks that these flags leave at OFF or WARN, each as {@code Name:LEVEL}. */
  public static List<String> loweredBy(List<String> flags) {
    Map<String, String> last = new TreeMap<>();
    for (String flag : flags) {
      String[] parts = flag.split(":", -1);
      if (parts.length > 1 && parts[0].equals("-Xep")) {
        last.put(parts[1], flag.substring("-Xep:".length()));
      }
    }
    return last.values().stream().filter(pair -> pair.matches(".*:(OFF|WARN)")).toList();
  }

  /** The levels and options, as Error Prone takes them. */
  public List<String> flags() {
    List<String> flags = new ArrayList<>();
    levels.forEach((check, level) -> flags.add("-Xep:" + check + ":" + level));
    addOption(BuildOptions.READ_BY, readBy, flags);
    addOption(BuildOptions.MODULE_PATH_RUNNERS, modulePathRunners, flags);
    return flags;
  }

  private static void addOption(String name, List<String> items, List<String> flags) {
    if (!items.isEmpty()) {
      flags.add(
          "-XepOpt:"
              + name
              + "="
              + items.stream().map(String::strip).collect(Collectors.joining(",")));
    }
  }

  /**
   * A build turns all checks off to be rid of Error Prone's own, so that is not meant for these.
   */
  public List<String> flagsAfter(Optional<List<String>> buildsOwn) {
    List<String> flags = new ArrayList<>(buildsOwn.orElse(List.of()));
    flags.remove(ALL_OFF);
    flags.addAll(flags());
    if (!excludedPaths.isEmpty()) {
      flags.add("-XepExcludedPaths:" + excludedPaths);
    }
    return flags;
  }

  /** The checks that are off by default find something where there is no trace of a service. */
  public boolean needEverySource() {
    return OFF_BY_DEFAULT.stream()
        .anyMatch(check -> !levels.getOrDefault(check, "OFF").equals("OFF"));
  }

  /** That check alone can find something in sources that have no word of services. */
  public boolean lookForForgottenProviders() {
    return !"OFF".equals(levels.get("ForgottenProvider"));
  }

  /** The checks of the property {@code spindle.choose}. */
  public static List<String> chosenBy(String property) {
    return Stream.of(property.split(","))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
