package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.JavacArguments;
import dev.spindle.project.BuildOptions;
import java.util.List;
import java.util.Optional;
import org.gradle.process.CommandLineArgumentProvider;

/** What javac gets where the generator runs. Anywhere else, it would warn of these options. */
final class GeneratorOptions implements CommandLineArgumentProvider {
  static final String CHECKS_FOLLOW = "-A" + BuildOptions.CHECKS_FOLLOW + "=true";

  private final boolean checksFollow;

  /** Where no check follows, a declaration that the generator cannot honour is javac's error. */
  GeneratorOptions(boolean checksFollow) {
    this.checksFollow = checksFollow;
  }

  @Override
  public List<String> asArguments() {
    // With any processor, -Xlint:all warns of every annotation that none claims.
    String lint = "-Xlint:-processing";
    return checksFollow
        ? List.of(CHECKS_FOLLOW, "-A" + BuildOptions.MARKS_FLAWS + "=true", lint)
        : List.of(lint);
  }

  /** The option by which a script keeps the generator from running, if there is one. */
  static Optional<String> obstacleAmong(List<String> arguments) {
    if (arguments.contains("-proc:none")) {
      return Optional.of("-proc:none");
    }
    if (JavacArguments.valueOf(arguments, "--processor-module-path").isPresent()) {
      return Optional.of("--processor-module-path");
    }
    List<String> named = namedAmong(arguments);
    return named.isEmpty() || named.contains("dev.spindle.generator.SpindleProcessor")
        ? Optional.empty()
        : Optional.of("-processor");
  }

  /** None if the processors are discovered. */
  static List<String> namedAmong(List<String> arguments) {
    return JavacArguments.valueOf(arguments, "-processor")
        .map(names -> List.of(names.split(",", -1)))
        .orElse(List.of());
  }
}
