package dev.spindle.maven.goals;

import dev.spindle.hints.build.Message;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.session.Checks;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * What the goals have that run the checks. These parameters are declared for Maven's help and
 * validation. {@link CheckSettings} reads them, since the compiler's step needs them too.
 */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class CheckGoal extends SpindleGoal {
  /** Skips the checks. A declaration that the generator cannot honour is then its error. */
  @Parameter(property = "spindle.skipChecks")
  boolean skipChecks;

  /**
   * The level of each check that is named: OFF, WARN or ERROR. Also -Dspindle.checks=Name:OFF,...
   */
  @Parameter Map<String, String> checks;

  /**
   * With false, errors are reported and the build goes on, so that the report is of all modules.
   */
  @Parameter(property = "spindle.failOnError", defaultValue = "true")
  boolean failOnError;

  /** A regular expression for the paths of sources that are not checked. */
  @Parameter(property = "spindle.excludedPaths")
  String excludedPaths;

  /** Options for the JVM in which the checks run, such as -Xmx4g. */
  @Parameter(property = "spindle.jvmArguments")
  List<String> jvmArguments;

  /** Whether the pom that is published gets the annotations, where Spindle has supplied them. */
  @Parameter(property = "spindle.publishAnnotations", defaultValue = "true")
  boolean publishAnnotations;

  @Override
  String task() {
    return "check";
  }

  void check(MavenProject compiled, boolean withTests) throws IOException, MojoFailureException {
    SharedBuild build = SharedBuild.of(session, system, toolchains);
    int errors = new Checks(build, session, compiled).run(withTests);
    if (errors > 0 && failOnError) {
      throw new MojoFailureException(
          "Spindle's checks found %s, shown above. \"mvn %s\" applies the safe fixes"
              .formatted(
                  Message.countOf(errors),
                  build.isExtended(project)
                      ? "spindle:fix"
                      : "%s:%s:%s:fix"
                          .formatted(Artifacts.GROUP, CheckSettings.PLUGIN, Artifacts.VERSION)));
    }
  }
}
