package dev.spindle.maven.extension;

import dev.spindle.hints.build.ServiceTraces;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.SourceSet;
import eu.maveniverse.domtrip.Document;
import eu.maveniverse.domtrip.Editor;
import eu.maveniverse.domtrip.Element;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/**
 * Adds the supplied annotations to the pom that is installed or deployed. They stay in class files,
 * so that other jars are checked against a definition, and javac and ProGuard both insist on
 * finding them.
 */
final class PublishedPom {
  private PublishedPom() {}

  /** Whether a step needs the pom as it is to be published. */
  static boolean isNeededBy(MojoExecution step) {
    return Stream.of(step.getGoal(), step.getLifecyclePhase())
        .anyMatch(name -> "sign".equals(name) || "install".equals(name) || "deploy".equals(name));
  }

  @SuppressWarnings("deprecation") // Only addAttachedArtifact takes the artifact as Maven made it.
  static void prepare(MavenSession session, MavenProject project) throws IOException {
    if (!project.getArtifact().getArtifactHandler().isAddedToClasspath()
        || CheckSettings.configurationOf(session, project)
            .isOff("publishAnnotations", "spindle.publishAnnotations")
        || !ServiceTraces.areInClasses(SourceSet.classesOf(project, false))) {
      return;
    }
    // Maven 4 publishes a pom of its own making in the place of the project's.
    for (Artifact made : List.copyOf(project.getAttachedArtifacts())) {
      if (made.getType().equals("pom") && "consumer".equals(made.getClassifier())) {
        Artifact copy = ArtifactUtils.copyArtifact(made);
        copy.setFile(copyWithAnnotations(made.getFile(), "consumer-pom.xml", project));
        project.addAttachedArtifact(copy);
        return;
      }
    }
    // This file may already be another plugin's, such as shade's reduced pom.
    project.setPomFile(copyWithAnnotations(project.getFile(), "published-pom.xml", project));
  }

  /** The copy keeps the pom's comments, layout and encoding. */
  static File copyWithAnnotations(File pom, String name, MavenProject project) throws IOException {
    Document document = Document.of(pom.toPath());
    Editor editor = new Editor(document);
    Element all =
        document
            .root()
            .childElement("dependencies")
            .orElseGet(() -> editor.addElement(document.root(), "dependencies"));
    // A reduced pom has them already, as provided.
    all.childElements()
        .filter(one -> Artifacts.ANNOTATIONS.equals(one.childTextTrimmed("artifactId")))
        .toList()
        .forEach(editor::removeElement);
    Element dependency = editor.addElement(all, "dependency");
    editor.addElement(dependency, "groupId", Artifacts.GROUP);
    editor.addElement(dependency, "artifactId", Artifacts.ANNOTATIONS);
    editor.addElement(dependency, "version", Artifacts.VERSION);
    editor.addElement(dependency, "scope", "compile");
    Path copy = Files.createDirectories(SourceSet.spindleFolderOf(project)).resolve(name);
    try (OutputStream out = Files.newOutputStream(copy)) {
      document.toXml(out);
    }
    return copy.toFile();
  }
}
