package dev.spindle.maven.session;

import dev.spindle.audit.archive.Archive;
import dev.spindle.maven.project.ClassPath;
import dev.spindle.maven.project.Configuration;
import dev.spindle.maven.project.FileTree;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.model.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/**
 * A jar or war that a project has packaged, and how its dependencies stand to it.
 *
 * @param merged those whose classes went into it
 * @param beside those that it runs with
 * @param isPlain whether it holds the project's own classes alone
 */
record Artefact(Path file, List<Path> merged, List<Path> beside, boolean isPlain) {
  private static final Pattern NOT_RUN =
      Pattern.compile(
          "original-.*|.*-(sources|javadoc|tests|test-sources|test-javadoc|classes)\\.jar");
  private static final Set<String> AT_RUN_TIME = Set.of("compile", "runtime");

  /** The project's own comes first, and the last is the one that the most packaging went into. */
  static List<Artefact> allOf(MavenSession session, MavenProject project, MavenProject resolved)
      throws IOException {
    Map<Path, Configuration> shaded = new HashMap<>();
    for (Configuration shade :
        Configuration.ofExecutions("maven-shade-plugin", "shade", session, project).values()) {
      shaded.put(outputOf(shade), shade);
    }
    Set<Path> files = new LinkedHashSet<>();
    Stream.concat(Stream.of(project.getArtifact()), project.getAttachedArtifacts().stream())
        .filter(artifact -> artifact.getFile() != null)
        .forEach(artifact -> files.add(ClassPath.fileOf(artifact)));
    files.addAll(shaded.keySet());
    // What another packager wrote without telling Maven.
    for (Path file :
        Listing.of(Path.of(project.getBuild().getDirectory()).toAbsolutePath().normalize())) {
      if (file.toFile().lastModified() >= session.getStartTime().toInstant().toEpochMilli()
          && String.valueOf(file.getFileName()).contains(project.getBuild().getFinalName())) {
        files.add(file);
      }
    }
    List<Artefact> artefacts = new ArrayList<>();
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      if (Files.isRegularFile(file)
          && name.matches(".*\\.[jw]ar")
          && !NOT_RUN.matcher(name).matches()) {
        of(file, Optional.ofNullable(shaded.get(file)), project, ClassPath.dependenciesOf(resolved))
            .ifPresent(artefacts::add);
      }
    }
    artefacts.sort(Comparator.comparing(artefact -> !artefact.isPlain()));
    return artefacts;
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
                shade.child("shadedArtifactId").text().orElse(project.getArtifactId()),
                project.getVersion(),
                shade.child("shadedClassifierName").text().orElse("shaded"));
    String name =
        shade
            .child("finalName")
            .text()
            .orElse(
                shade.flag("shadedArtifactAttached", "")
                    ? attached
                    : project.getBuild().getFinalName());
    return shade
        .path(shade.child("outputDirectory").text().orElse(project.getBuild().getDirectory()))
        .resolve(name + extension);
  }

  private static Optional<Artefact> of(
      Path file, Optional<Configuration> shade, MavenProject project, List<Artifact> dependencies)
      throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Path classes = SourceSet.classesOf(project, false);
      boolean boot = zip.stream().anyMatch(entry -> entry.getName().startsWith("BOOT-INF/"));
      boolean nests = boot || file.toString().endsWith(".war");
      boolean plain =
          !nests
              && shade.isEmpty()
              && zip.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.endsWith(".class"))
                  .allMatch(name -> Files.exists(classes.resolve(name)));
      List<Path> merged = new ArrayList<>();
      List<Path> beside = new ArrayList<>();
      for (Artifact dependency : dependencies) {
        Path path = ClassPath.fileOf(dependency);
        boolean runs = AT_RUN_TIME.contains(dependency.getScope());
        // A container supplies what is provided, and so does the host of a plugin or a library.
        if (boot
            || (nests
                && (runs || zip.getEntry("WEB-INF/lib-provided/" + path.getFileName()) != null))
            || dependency.getScope().equals("test")
            || !Files.exists(path)) {
          continue;
        }
        boolean inside =
            !plain
                && !nests
                && (shade.isPresent()
                    ? runs && selects(shade.get(), dependency)
                    : holdsPartOf(zip, path));
        (inside ? merged : beside).add(path);
      }
      // A jar of tests or of documents, under a name of the project's own.
      boolean isApplication =
          nests
              || shade.isPresent()
              || !merged.isEmpty()
              || file.equals(
                  project.getArtifact().getFile() == null
                      ? null
                      : ClassPath.fileOf(project.getArtifact()))
              || zip.stream()
                  .anyMatch(
                      entry ->
                          entry.getName().endsWith(".class")
                              && Files.exists(classes.resolve(entry.getName())));
      return isApplication
          ? Optional.of(new Artefact(file, merged, beside, plain))
          : Optional.empty();
    }
  }

  /**
   * The shade plugin's {@code artifactSet}. Its classes would not tell, once relocated or
   * minimised.
   */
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

  private static boolean holdsPartOf(ZipFile artefact, Path dependency) {
    try (Archive archive = Archive.open(dependency)) {
      List<String> classes =
          archive
              .names()
              .filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
              .toList();
      // One that only registers providers has no class to go by.
      return classes.isEmpty()
          || classes.stream().anyMatch(name -> artefact.getEntry(name) != null);
    }
  }
}
