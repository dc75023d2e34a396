package dev.spindle.maven.goals;

import dev.spindle.audit.build.AuditChoices;
import dev.spindle.audit.output.ServicesFormat;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Packages a project without running its tests, and lists its services with their providers. */
@Mojo(
    name = "services",
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@Execute(phase = LifecyclePhase.PACKAGE, lifecycle = "without-tests")
public final class ServicesGoal extends PackagedGoal {
  /** text, json, proguard (keep rules) or jlink (the value of --add-modules). */
  @Parameter(property = "spindle.format")
  String format = "text";

  /** A file to write to in place of the log, relative to each module. */
  @Parameter(property = "spindle.output")
  @Nullable File output;

  @Override
  void run() throws IOException {
    ServicesFormat chosen = AuditChoices.formatNamed(format);
    Optional<String> text = new Auditor().auditsOf(forked()).services(chosen);
    if (text.isPresent() && output != null) {
      Files.createDirectories(output.toPath().toAbsolutePath().resolveSibling(""));
      Files.writeString(output.toPath(), text.get());
      getLog().info("Wrote " + output);
    } else {
      text.ifPresent(
          services ->
              getLog()
                  .info(
                      "Services of "
                          + project.getArtifactId()
                          + ":"
                          + System.lineSeparator()
                          + services));
    }
  }
}
