package dev.spindle.maven.goals;

import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.build.AuditChoices;
import dev.spindle.hints.build.BadSettingException;
import dev.spindle.hints.build.Jdk;
import dev.spindle.hints.build.Message;
import dev.spindle.maven.session.Audits;
import dev.spindle.maven.session.SharedBuild;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

  /** A class of its own, since its method names classes that an old JVM cannot load. */
  final class Auditor {
    Audits auditsOf(MavenProject packaged) throws IOException {
      SharedBuild build = SharedBuild.of(session, system, toolchains);
      int jdk =
          release != null
              ? release
              : build.sources().asCompiled(session, packaged, false).compilations().stream()
                  .mapToInt(one -> one.jdk().release())
                  .max()
                  .orElse(Jdk.RUNNING.release());
      try {
        return new Audits(
            build,
            session,
            packaged,
            project,
            AuditChoices.parse(role, modulePath, jdk, auditIgnores, readBy));
      } catch (IllegalArgumentException | BadInputException e) {
        throw new BadSettingException(String.valueOf(e.getMessage()));
      }
    }
  }

  @Override
  String task() {
    return "audit";
  }

  void audit(MavenProject packaged, boolean named) throws IOException, MojoFailureException {
    if (skip || skipAudit) {
      getLog().info("Spindle's audit is skipped");
      return;
    }
    int errors = new Auditor().auditsOf(packaged).check(named);
    if (errors > 0) {
      throw new MojoFailureException(
          "Spindle's audit found %s, shown above. To accept one, name it in <auditIgnores>"
              .formatted(Message.countOf(errors)));
    }
  }
}
