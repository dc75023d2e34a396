package dev.spindle.maven.extension;

import dev.spindle.maven.output.HandWrittenFiles;
import dev.spindle.maven.output.Memory;
import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.maven.session.SharedBuild;
import dev.spindle.model.ServiceFolders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** Stands around the steps of the resources plugin. */
record Copying(SharedBuild build) {
  Optional<Ending> before(MojoExecution step, MavenSession session, MavenProject project)
      throws IOException {
    Configuration configuration = Configuration.of(step.getConfiguration(), session, project);
    boolean ofTests = step.getGoal().equals("testResources");
    Path output =
        configuration
            .child("outputDirectory")
            .text()
            .map(configuration::path)
            .orElse(SourceSet.classesOf(project, ofTests));
    boolean test = output.equals(SourceSet.classesOf(project, true));
    if (configuration.flag("skip", "") || !output.equals(SourceSet.classesOf(project, test))) {
      return Optional.empty();
    }
    Memory memory = build.memoryOf(project, test);
    if (!HandWrittenFiles.areRemembered(memory) && !mayCopyServiceFiles(step, configuration)) {
      return Optional.empty();
    }
    HandWrittenFiles files = new HandWrittenFiles(output, memory, step.getExecutionId());
    return Optional.of(
        succeeded -> {
          if (succeeded) {
            files.merge();
          } else {
            files.restore();
          }
        });
  }

  private static boolean mayCopyServiceFiles(MojoExecution step, Configuration configuration) {
    if (step.getGoal().equals("copy-resources")
        || !configuration.child("resources").children().isEmpty()) {
      return true;
    }
    MavenProject project = configuration.project();
    for (Resource resource :
        step.getGoal().equals("testResources")
            ? project.getTestResources()
            : project.getResources()) {
      if (resource.getTargetPath() != null
          || !ServiceFolders.under(configuration.path(String.valueOf(resource.getDirectory())))
              .isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
