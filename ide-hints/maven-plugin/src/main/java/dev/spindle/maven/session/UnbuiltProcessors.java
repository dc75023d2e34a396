package dev.spindle.maven.session;

import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Explains why javac stops in a project that lists its own annotation processor by hand. Maven has
 * copied the file to the class path, where javac looks for processors before it has compiled one.
 */
final class UnbuiltProcessors {
  private static final Pattern NOT_FOUND =
      Pattern.compile(
          "(javax\\.annotation\\.processing\\.Processor|com\\.sun\\.source\\.util\\.Plugin): Provider (\\S+) not found");

  private UnbuiltProcessors() {}

  /** {@code failure} is what the compiler plugin has said. */
  static Optional<String> cureFor(SourceSet set, CompilerExecution compilation, String failure) {
    return NOT_FOUND
        .matcher(failure)
        .results()
        .filter(found -> set.hasSourceOf(found.group(2)))
        .findFirst()
        .map(
            found ->
                "Spindle: %s/%s lists %s, which javac tries to run before it has compiled it. %s, or delete the entry and annotate the class with @ServiceProvider(%2$s.class)"
                    .formatted(
                        ServiceFileFormat.FOLDER,
                        found.group(1),
                        found.group(2),
                        found.group(1).endsWith("Processor")
                            ? "Set <proc>none</proc> for the compiler plugin's execution "
                                + compilation.id()
                            : "Give the compiler plugin <annotationProcessorPaths>"));
  }
}
