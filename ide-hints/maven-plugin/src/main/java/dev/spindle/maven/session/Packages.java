package dev.spindle.maven.session;

import dev.spindle.audit.application.Packager;
import dev.spindle.audit.build.Artefact;
import dev.spindle.audit.build.OwnOutput;
import dev.spindle.audit.path.Quarkus;
import dev.spindle.hints.build.FileTree;
import dev.spindle.maven.project.ClassPath;
import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.servicefiles.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/** Finds what a project has packaged, and which of its dependencies the shade plugin took. */
final class Packages {
  private static final Set<String> AT_RUN_TIME = Set.of("compile", "runtime");

  private Packages() {}

  /** The project's own comes first, and the last is the one that the most packaging went into. */
  static List<Artefact> allOf(MavenSession session, MavenProject project, MavenProject resolved)
      throws IOException {
    Map<Path, Configuration> shaded = new HashMap<>();
    for (Configuration shade :
        Configuration.ofExecutions("maven-shade-plugin", Set.of("shade"), session, project)
            .values()) {
      shaded.put(outputOf(shade), shade);
    }
    Set<Path> files = new LinkedHashSet<>();
    Stream.concat(Stream.of(project.getArtifact()), project.getAttachedArtifacts().stream())
        .filter(artifact -> artifact.getFile() != null)
        .forEach(artifact -> files.add(ClassPath.fileOf(artifact)));
    files.addAll(shaded.keySet());
    // What another packager wrote without telling Maven.
    for (Path entry : Listing.of(SourceSet.buildFolderOf(project))) {
      Path file = Files.isDirectory(entry) ? entry.resolve(Quarkus.LAUNCHER) : entry;
      if (file.toFile().lastModified() >= session.getStartTime().toInstant().toEpochMilli()
          && (Files.isDirectory(entry)
              || String.valueOf(file.getFileName()).contains(project.getBuild().getFinalName()))) {
        files.add(file);
      }
    }
    List<Artefact> artefacts = new ArrayList<>();
    for (Path file : files) {
      if (Files.isRegularFile(file) && Artefact.mayRun(String.valueOf(file.getFileName()))) {
        read(
                file,
                Optional.ofNullable(shaded.get(file)),
                project,
                ClassPath.dependenciesOf(resolved))
            .ifPresent(artefacts::add);
      }
    }
    return Artefact.inOrder(artefacts);
  }

  private static Path outputOf(Configuration shade) {
    MavenProject project = shade.project();
    Optional<String> named = shade.child("outputFile").text();
    if (named.isPresent()) {
      return shade.path(named.get());
    }
    String extension = "." + project.getArtifact().getArtifactHandler().getExtension();
    String attached =
        "%s-%s-%s"
            .formatted(
                shade.textOr("shadedArtifactId", project.getArtifactId()),
                project.getVersion(),
                shade.textOr("shadedClassifierName", "shaded"));
    String name =
        shade.textOr(
            "finalName",
            shade.flag("shadedArtifactAttached", "")
                ? attached
                : project.getBuild().getFinalName());
    return shade
        .path(shade.textOr("outputDirectory", project.getBuild().getDirectory()))
        .resolve(name + extension);
  }

  private static Optional<Artefact> read(
      Path file, Optional<Configuration> shade, MavenProject project, List<Artifact> dependencies)
      throws IOException {
    return Artefact.of(
        file,
        project.getArtifact().getFile() != null
            && file.equals(ClassPath.fileOf(project.getArtifact())),
        OwnOutput.in(List.of(SourceSet.classesOf(project, false))),
        dependencies.stream()
            .filter(one -> !one.getScope().equals("test"))
            .map(one -> new Artefact.Dependency(ClassPath.fileOf(one), !runs(one)))
            .toList(),
        shade.map(
            configuration ->
                dependencies.stream()
                    .filter(one -> runs(one) && selects(configuration, one))
                    .map(ClassPath::fileOf)
                    .collect(Collectors.toSet())),
        packagerOf(shade, project));
  }

  private static Packager packagerOf(Optional<Configuration> shade, MavenProject project) {
    Set<Packager.Tool> tools = EnumSet.noneOf(Packager.Tool.class);
    if (shade.isPresent()) {
      tools.add(Packager.Tool.SHADE);
      if (shade.get().flag("minimizeJar", "")) {
        tools.add(Packager.Tool.MINIMIZE_JAR);
      }
    }
    for (Plugin plugin : project.getBuildPlugins()) {
      if (plugin.getArtifactId().contains("proguard")) {
        tools.add(Packager.Tool.PROGUARD);
      } else if (plugin.getArtifactId().equals("maven-assembly-plugin") && shade.isEmpty()) {
        tools.add(Packager.Tool.ASSEMBLY);
      }
    }
    return new Packager(tools);
  }

  private static boolean runs(Artifact dependency) {
    return AT_RUN_TIME.contains(dependency.getScope());
  }

  /** The shade plugin's {@code artifactSet}. */
  private static boolean selects(Configuration shade, Artifact dependency) {
    List<String> includes = shade.child("artifactSet").list("includes");
    return (includes.isEmpty()
            || includes.stream().anyMatch(pattern -> matches(pattern, dependency)))
        && shade.child("artifactSet").list("excludes").stream()
            .noneMatch(pattern -> matches(pattern, dependency));
  }

  /** A pattern is group[:artifact[[:type]:classifier]]. */
  private static boolean matches(String pattern, Artifact dependency) {
    List<String> parts = new ArrayList<>(List.of(pattern.split(":", -1)));
    if (parts.size() == 3) {
      parts.add(2, "*");
    }
    List<String> own =
        List.of(
            dependency.getGroupId(),
            dependency.getArtifactId(),
            dependency.getType(),
            Objects.requireNonNullElse(dependency.getClassifier(), ""));
    return IntStream.range(0, Math.min(parts.size(), own.size()))
        .allMatch(i -> FileTree.matches(parts.get(i), Path.of(own.get(i))));
  }
}
