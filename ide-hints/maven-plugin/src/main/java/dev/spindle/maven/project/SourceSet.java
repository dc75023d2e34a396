package dev.spindle.maven.project;

import dev.spindle.model.Listing;
import dev.spindle.model.ServiceFileFormat;
import dev.spindle.model.ServiceFolders;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/**
 * A project's main or test sources, with the compilations that take them.
 *
 * @param sources those of each compilation, by its id, without what its processors generate
 * @param fingerprint of the sources
 */
public record SourceSet(
    MavenProject project,
    boolean test,
    List<Compilation> compilations,
    Map<String, List<Path>> sources,
    String fingerprint) {

  public static SourceSet read(
      boolean test, MavenSession session, MavenProject project, ToolchainManager toolchains)
      throws IOException {
    List<Compilation> compilations = Compilation.allOf(test, session, project, toolchains);
    Set<Path> generated = new HashSet<>();
    for (Compilation compilation : compilations) {
      generated.add(compilation.generated());
    }
    Fingerprint fingerprint = new Fingerprint();
    Map<String, List<Path>> sources = new HashMap<>();
    for (Compilation compilation : compilations) {
      Map<Path, BasicFileAttributes> files = new TreeMap<>();
      for (Path root : compilation.roots()) {
        if (!generated.contains(root)) {
          files.putAll(compilation.sourcesIn(root));
        }
      }
      fingerprint.add(compilation.id()).add(files);
      sources.put(compilation.id(), List.copyOf(files.keySet()));
    }
    return new SourceSet(project, test, compilations, sources, fingerprint.text());
  }

  public String name() {
    return test ? "test" : "main";
  }

  public List<Path> sourcesOf(Compilation compilation) {
    return sources.getOrDefault(compilation.id(), List.of());
  }

  public Path classes() {
    return classesOf(project, test);
  }

  public static Path classesOf(MavenProject project, boolean test) {
    return Path.of(
            test
                ? project.getBuild().getTestOutputDirectory()
                : project.getBuild().getOutputDirectory())
        .toAbsolutePath()
        .normalize();
  }

  /** The folders that the pom copies to the top of the output, and the usual one in any case. */
  public static List<Path> resourcesOf(MavenProject project, boolean test) {
    Path base = project.getBasedir().toPath().toAbsolutePath();
    Set<Path> folders = new LinkedHashSet<>();
    for (Resource resource : test ? project.getTestResources() : project.getResources()) {
      Path folder =
          base.resolve(Objects.requireNonNullElse(resource.getDirectory(), "")).normalize();
      Path target = Path.of(Objects.requireNonNullElse(resource.getTargetPath(), ".")).normalize();
      if (target.toString().isEmpty()) {
        folders.add(folder);
      } else if (!target.isAbsolute() && folder.endsWith(target)) {
        folders.add(folder.resolve("../".repeat(target.getNameCount())).normalize());
      }
    }
    folders.add(base.resolve(test ? "src/test/resources" : "src/main/resources").normalize());
    return List.copyOf(folders);
  }

  /** The files, in the source tree and in the output, that are or may be meant as service files. */
  public List<Path> serviceFiles() {
    List<Path> files = new ArrayList<>(ServiceFolders.filesUnder(classes()));
    for (Path folder : resourcesOf(project, test)) {
      files.addAll(ServiceFolders.filesUnder(folder));
    }
    for (Compilation compilation : compilations) {
      for (Path root : compilation.roots()) {
        files.addAll(Listing.of(root.resolve(ServiceFileFormat.FOLDER)));
        files.addAll(Listing.of(root.resolveSibling(ServiceFileFormat.FOLDER)));
      }
    }
    files.removeIf(file -> file.toString().endsWith(".class") || file.toString().endsWith(".java"));
    return files;
  }

  /** Of what decides how the sources are compiled. */
  public String settings() {
    Fingerprint fingerprint = new Fingerprint().add(Artifacts.VERSION);
    for (Compilation compilation : compilations) {
      fingerprint
          .add(compilation.configuration().dom())
          .add(String.join("\n", compilation.arguments()))
          .add(compilation.release().orElse(compilation.source()))
          .add(compilation.proc())
          .add(compilation.encoding().name())
          .add(compilation.jdk().home().toString());
    }
    return fingerprint.text();
  }

  /** Whether kapt runs the generator, which then covers the Java sources too. */
  public boolean hasKapt(MavenSession session) throws IOException {
    for (Configuration kapt :
        Configuration.ofExecutions(
                "kotlin-maven-plugin", test ? "test-kapt" : "kapt", session, project)
            .values()) {
      if (kapt.child("annotationProcessorPaths").children().stream().anyMatch(Processors::isSpindle)
          && hasKotlin(kapt)) {
        return true;
      }
    }
    return false;
  }

  /** Without a Kotlin source, kapt does nothing. */
  private boolean hasKotlin(Configuration kapt) throws IOException {
    List<String> roots = new ArrayList<>(kapt.list("sourceDirs"));
    roots.addAll(test ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots());
    for (String root : roots) {
      if (FileTree.of(kapt.path(root)).keySet().stream()
          .anyMatch(file -> file.toString().endsWith(".kt"))) {
        return true;
      }
    }
    return false;
  }
}
