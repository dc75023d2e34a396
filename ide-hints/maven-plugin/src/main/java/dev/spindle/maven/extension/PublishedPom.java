package dev.spindle.maven.extension;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.maven.output.Memory;
import dev.spindle.maven.project.CheckSettings;
import dev.spindle.maven.project.FileTree;
import dev.spindle.maven.project.SourceSet;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/**
 * Adds the annotations to the pom that is installed or deployed. They stay in class files, so that
 * other jars are checked against a definition, and javac and ProGuard both insist on finding them.
 */
final class PublishedPom {
  private PublishedPom() {}

  static void prepare(MavenSession session, MavenProject project) throws IOException {
    if (project.getContextValue(SpindleExtension.ADDED_ANNOTATIONS) == null
        || !project.getArtifact().getArtifactHandler().isAddedToClasspath()
        || CheckSettings.configurationOf(session, project)
            .text("publishAnnotations", "spindle.publishAnnotations")
            .filter("false"::equals)
            .isPresent()
        || !hasAnnotatedClass(project)) {
      return;
    }
    // This file may already be another plugin's, such as shade's reduced pom.
    Model model;
    try (InputStream in = Files.newInputStream(project.getFile().toPath())) {
      model = new MavenXpp3Reader().read(in, false);
    } catch (XmlPullParserException e) {
      throw new IOException(project.getFile() + " cannot be read: " + e.getMessage(), e);
    }
    model.getDependencies().removeIf(SpindleExtension::isAnnotations);
    model.addDependency(SpindleExtension.annotations("compile"));
    model.setModelEncoding("UTF-8");
    Path published = Files.createDirectories(Memory.folderOf(project)).resolve("published-pom.xml");
    try (OutputStream out = Files.newOutputStream(published)) {
      new MavenXpp3Writer().write(out, model);
    }
    project.setPomFile(published.toFile());
  }

  private static boolean hasAnnotatedClass(MavenProject project) throws IOException {
    for (Path file : FileTree.of(SourceSet.classesOf(project, false)).keySet()) {
      if (file.toString().endsWith(".class")
          && Files.readString(file, ISO_8859_1).contains("Ldev/spindle/")) {
        return true;
      }
    }
    return false;
  }
}
