package dev.spindle.maven.extension;

import dev.spindle.maven.output.CompiledOutput;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.FileTree;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.maven.session.SharedBuild;
import dev.spindle.model.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** Keeps the steps after compilation from packaging what is stale, or what the extension added. */
record PackagerSetup(SharedBuild build, MavenSession session, MavenProject project) {
  private static final Set<String> PUBLISHING = Set.of("install", "deploy");

  void apply(MojoExecution step) throws IOException {
    switch (step.getArtifactId() + ":" + step.getGoal()) {
      case "maven-jar-plugin:jar" -> {
        // The plugin overlooks a deleted file, and takes last time's shaded jar for its own.
        if (hasServices()
            || project.getPlugin("org.apache.maven.plugins:maven-shade-plugin") != null
            || project.getPlugin("org.springframework.boot:spring-boot-maven-plugin") != null) {
          new StepConfiguration(step).set("forceCreation", "true");
        }
      }
      case "maven-war-plugin:war" -> removeCopiedClasses(step);
      case "spring-boot-maven-plugin:repackage" -> {
        // It nests provided dependencies too.
        if (hasAddedAnnotations()
            && Configuration.of(step.getConfiguration(), session, project)
                .child("excludes")
                .text()
                .isEmpty()) {
          new StepConfiguration(step)
              .append(
                  "excludes",
                  StepConfiguration.artifactOfSpindle("exclude", SpindleExtension.ANNOTATIONS));
        }
      }
      case "maven-dependency-plugin:analyze", "maven-dependency-plugin:analyze-only" -> {
        if (hasAddedAnnotations()) {
          new StepConfiguration(step)
              .append(
                  "ignoredDependencies",
                  StepConfiguration.element(
                      "ignored", Artifacts.GROUP + ":" + SpindleExtension.ANNOTATIONS));
        }
      }
      default -> {
        boolean publishes =
            step.getGoal().equals("sign")
                || PUBLISHING.contains(step.getGoal())
                || PUBLISHING.contains(String.valueOf(step.getLifecyclePhase()));
        if (publishes && build.isFirstTime("publish " + project.getId())) {
          PublishedPom.prepare(session, project);
        }
      }
    }
  }

  /** The plugin copies the classes to a folder from which it never deletes one. */
  private void removeCopiedClasses(MojoExecution step) throws IOException {
    Configuration war = Configuration.of(step.getConfiguration(), session, project);
    Path folder =
        war.path(project.getBuild().getDirectory())
            .resolve(project.getBuild().getFinalName())
            .resolve("WEB-INF/classes");
    Path classes = SourceSet.classesOf(project, false);
    long start = session.getStartTime().toInstant().toEpochMilli();
    if (hasServices() || Files.exists(folder.resolve(ServiceFileFormat.FOLDER))) {
      for (Map.Entry<Path, BasicFileAttributes> file : FileTree.of(folder).entrySet()) {
        // Another step of this build may have put files there.
        if (!classes.startsWith(folder) && file.getValue().lastModifiedTime().toMillis() < start) {
          CompiledOutput.delete(file.getKey(), folder);
        }
      }
    }
  }

  private boolean hasAddedAnnotations() {
    return project.getContextValue(SpindleExtension.ADDED_ANNOTATIONS) != null;
  }

  private boolean hasServices() throws IOException {
    return build
        .memoryOf(project, false)
        .tracesOf(build.sourcesOf(session, project, false))
        .services();
  }
}
