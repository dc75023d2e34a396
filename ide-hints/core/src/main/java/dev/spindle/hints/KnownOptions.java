package dev.spindle.hints;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The options of javac that a record may hold. Others, such as -Xplugin, could run any code. */
public final class KnownOptions {
  /** Those that change the module graph. Each can be given several times. */
  public static final List<String> OF_MODULES =
      List.of("--add-modules", "--add-reads", "--add-exports", "--limit-modules");

  private static final Set<String> LEVELS =
      Set.of("--release", "--source", "--target", "--boot-class-path");
  private static final Set<String> OF_PLACES =
      Set.of("--patch-module", "--upgrade-module-path", "--system");
  private static final Set<String> PATHS = Set.of("--class-path", "--module-path", "--source-path");
  private static final Set<String> MODULE_PATHS = Set.of("--patch-module", "--module-source-path");

  private KnownOptions() {}

  /** Whether it is known, and stands without a value. */
  public static boolean isFlag(String option) {
    return option.startsWith("-A")
        || option.equals("--enable-preview")
        || option.equals("-parameters");
  }

  /** Those of a compiler's arguments that change what sources mean, except the language level. */
  public static List<String> among(List<String> arguments) {
    return keep(arguments, Set.of(), other -> {});
  }

  /** The record with known options alone. Each other one goes to {@code dropped}. */
  public static BuildRecord restrict(BuildRecord build, Consumer<String> dropped) {
    return new BuildRecord(
        build.format(),
        build.sourceRoots(),
        build.classOutput(),
        build.sourceOutput(),
        build.encoding(),
        build.modular(),
        keep(build.paths(), PATHS, dropped),
        keep(build.modulePaths(), MODULE_PATHS, dropped),
        keep(build.options(), LEVELS, dropped),
        build.runsProcessors(),
        build.processorPath(),
        build.processors(),
        build.errorProne(),
        build.resourceRoots());
  }

  private static List<String> keep(
      List<String> arguments, Set<String> levels, Consumer<String> dropped) {
    List<String> kept = new ArrayList<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      String name = argument.replaceFirst("(?s)=.*", "");
      boolean hasValue =
          OF_MODULES.contains(name) || OF_PLACES.contains(name) || levels.contains(name);
      if (isFlag(argument) || (hasValue && !name.equals(argument))) {
        kept.add(argument);
      } else if (hasValue && rest.hasNext()) {
        kept.addAll(List.of(argument, rest.next()));
      } else {
        dropped.accept(argument);
      }
    }
    return kept;
  }

  private static <V> Map<String, V> keep(
      Map<String, V> byOption, Set<String> known, Consumer<String> dropped) {
    Map<String, V> kept = new TreeMap<>(byOption);
    kept.keySet().retainAll(known);
    byOption.keySet().stream().filter(option -> !known.contains(option)).forEach(dropped);
    return kept;
  }
}
