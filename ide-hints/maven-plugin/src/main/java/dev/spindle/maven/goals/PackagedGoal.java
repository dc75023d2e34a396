package dev.spindle.maven.goals;

import dev.spindle.audit.application.Role;
import dev.spindle.audit.report.Ignore;
import dev.spindle.maven.session.Audits;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the goals have that look at what was packaged. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class PackagedGoal extends SpindleGoal {
  /** Skips the audit. */
  @Parameter(property = "spindle.skipAudit")
  boolean skipAudit;

  /**
   * What the audit is not to report: each is Rule, or Rule:name for one service, provider or jar.
   */
  @Parameter(property = "spindle.auditIgnores")
  List<String> auditIgnores = new ArrayList<>();

  /** "application" or "library", whose users bring providers. By default a main class tells. */
  @Parameter(property = "spindle.role")
  String role = "";

  /** Whether the application runs on the module path. */
  @Parameter(property = "spindle.modulePath")
  boolean modulePath;

  /** The JDK that the application runs on. The default is the one that compiles it. */
  @Parameter(property = "spindle.release")
  @Nullable Integer release;

  Audits auditsOf(SharedBuild build, MavenProject packaged) {
    Role declared =
        switch (role.toLowerCase(Locale.ROOT)) {
          case "" -> Role.UNDECLARED;
          case "application" -> Role.APPLICATION;
          case "library" -> Role.LIBRARY;
          default ->
              throw new IllegalArgumentException(
                  "The role is \"%s\", and must be application or library".formatted(role));
        };
    return new Audits(
        build,
        session,
        packaged,
        project,
        new Audits.Options(
            declared,
            modulePath,
            release == null ? OptionalInt.empty() : OptionalInt.of(release),
            auditIgnores.stream().map(String::strip).map(Ignore::parse).toList()));
  }

  void audit(SharedBuild build, MavenProject packaged, boolean always)
      throws IOException, MojoFailureException {
    if (skip || skipAudit) {
      getLog().info("Spindle's audit is skipped");
      return;
    }
    int errors = auditsOf(build, packaged).check(always);
    if (errors > 0) {
      throw new MojoFailureException(
          "Spindle's audit found %s, shown above. To accept one, name it in <auditIgnores>"
              .formatted(count(errors)));
    }
  }
}
