package dev.spindle.maven.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.hints.build.BuildState;
import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.hints.build.ServiceTraces;
import dev.spindle.hints.build.TraceCache;
import dev.spindle.project.OtherLanguages;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Build;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/**
 * A project's main or test sources, with the compilations that take them and are not skipped.
 *
 * @param roots those of every language
 * @param files the sources in those, without what processors generate
 * @param sources those of each compilation, by its id
 * @param fingerprint of the files
 */
public record SourceSet(
    MavenProject project,
    boolean test,
    List<CompilerExecution> compilations,
    List<Path> roots,
    List<Path> files,
    Map<String, List<Path>> sources,
    String fingerprint) {

  public static SourceSet read(
      boolean test, MavenSession session, MavenProject project, ToolchainManager toolchains)
      throws IOException {
    List<CompilerExecution> all = CompilerExecution.allOf(test, session, project, toolchains);
    Fingerprint fingerprint = new Fingerprint();
    Map<Path, Set<Path>> filesByRoot = new LinkedHashMap<>();
    for (Path root : rootsOfAllLanguages(all, Configuration.of(null, session, project), test)) {
      Map<Path, BasicFileAttributes> files = FileTree.of(root);
      files.keySet().removeIf(file -> !OtherLanguages.isSourceOfAny(file));
      fingerprint.add(files);
      filesByRoot.put(root, files.keySet());
    }
    List<CompilerExecution> compilations = all.stream().filter(one -> !one.isSkipped()).toList();
    Map<String, List<Path>> sources = new HashMap<>();
    for (CompilerExecution compilation : compilations) {
      sources.put(
          compilation.id(),
          compilation.roots().stream()
              .flatMap(
                  root ->
                      filesByRoot.getOrDefault(root, Set.of()).stream()
                          .filter(compilation.takesFrom(root)))
              .distinct()
              .toList());
    }
    return new SourceSet(
        project,
        test,
        compilations,
        List.copyOf(filesByRoot.keySet()),
        filesByRoot.values().stream().flatMap(Set::stream).distinct().toList(),
        sources,
        fingerprint.text());
  }

  private static Set<Path> rootsOfAllLanguages(
      List<CompilerExecution> compilations, Configuration pom, boolean test) {
    Set<Path> roots = new LinkedHashSet<>();
    rootsOf(pom.project(), test).forEach(root -> roots.add(pom.path(root)));
    compilations.forEach(compilation -> roots.addAll(compilation.roots()));
    OtherLanguages.ENDINGS.keySet().stream()
        .sorted()
        .forEach(language -> roots.add(pom.path((test ? "src/test/" : "src/main/") + language)));
    for (Configuration kotlin :
        kotlinSteps(test, pom.session(), pom.project(), "compile", "kapt")) {
      kotlin.list("sourceDirs").forEach(root -> roots.add(pom.path(root)));
    }
    roots.addAll(rootsOfOtherCompilers(pom, test));
    // A folder for generated sources outside the build folder holds the user's own too.
    for (CompilerExecution compilation : compilations) {
      if (compilation.generated().startsWith(buildFolderOf(pom.project()))) {
        roots.remove(compilation.generated());
      }
    }
    return roots;
  }

  /** The folders that a pom gives the compilers of Groovy and Scala in place of the usual ones. */
  private static List<Path> rootsOfOtherCompilers(Configuration pom, boolean test) {
    List<String> roots = new ArrayList<>();
    for (Configuration groovy :
        Configuration.ofExecutions(
                "gmavenplus-plugin",
                Set.of(test ? "compileTests" : "compile"),
                pom.session(),
                pom.project())
            .values()) {
      groovy
          .child(test ? "testSources" : "sources")
          .children()
          .forEach(source -> source.child("directory").text().ifPresent(roots::add));
    }
    for (Configuration scala :
        Configuration.ofExecutions(
                "scala-maven-plugin",
                Set.of(test ? "testCompile" : "compile"),
                pom.session(),
                pom.project())
            .values()) {
      scala.child(test ? "testSourceDir" : "sourceDir").text().ifPresent(roots::add);
    }
    return roots.stream().map(pom::path).toList();
  }

  private static Collection<Configuration> kotlinSteps(
      boolean test, MavenSession session, MavenProject project, String... goals) {
    return Configuration.ofExecutions(
            "kotlin-maven-plugin",
            Stream.of(goals).map(goal -> test ? "test-" + goal : goal).collect(Collectors.toSet()),
            session,
            project)
        .values();
  }

  public static List<String> rootsOf(MavenProject project, boolean test) {
    return test ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots();
  }

  public static Path buildFolderOf(MavenProject project) {
    return Path.of(project.getBuild().getDirectory()).toAbsolutePath().normalize();
  }

  /** All that Spindle keeps for a project is in here. */
  public static Path spindleFolderOf(MavenProject project) {
    return buildFolderOf(project).resolve("spindle");
  }

  /** What the last build left about one subject. */
  public BuildState state(String subject) {
    return new BuildState(stateFile(project, test, subject));
  }

  public TraceCache.Subject forTraces() {
    return new TraceCache.Subject(
        Artifacts.VERSION + encoding() + fingerprint,
        files,
        encoding(),
        stateFile(project, test, "traces"));
  }

  public static Path stateFile(MavenProject project, boolean test, String subject) {
    return spindleFolderOf(project)
        .resolve("state/" + (test ? "test-" : "main-") + subject.replaceAll("[^\\w-]", "_"));
  }

  public Charset encoding() {
    return compilations.isEmpty() ? UTF_8 : compilations.get(0).encoding();
  }

  public List<Path> sourcesOf(CompilerExecution compilation) {
    return sources.getOrDefault(compilation.id(), List.of());
  }

  public Path classes() {
    return classesOf(project, test);
  }

  public static Path classesOf(MavenProject project, boolean test) {
    Build build = project.getBuild();
    String folder = test ? build.getTestOutputDirectory() : build.getOutputDirectory();
    return Path.of(folder).toAbsolutePath().normalize();
  }

  /**
   * For the generator. They are relative, since Eclipse stores them in a file that teams commit.
   */
  public static Stream<String> resourceFolders(Path classes, Stream<Path> folders) {
    return folders
        .distinct()
        .filter(folder -> Objects.equals(folder.getRoot(), classes.getRoot()))
        .map(folder -> classes.getFileName() + ":" + classes.relativize(folder))
        .map(pair -> pair.replace(File.separatorChar, '/'));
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
    List<Path> copied = new ArrayList<>(List.of(classes()));
    copied.addAll(resourcesOf(project, test));
    return ServiceTraces.serviceFilesIn(
        copied, compilations.stream().flatMap(one -> one.roots().stream()).toList());
  }

  /** Whether a hand-written service file names a class that has no source here. */
  boolean listsOthersClasses() throws IOException {
    for (Path file : ServiceTraces.serviceFilesIn(resourcesOf(project, test), List.of())) {
      for (ServiceFileFormat.Line line :
          ServiceFileFormat.parse(
              Files.isRegularFile(file) ? Files.readString(file, ISO_8859_1) : "")) {
        if (ServiceFileFormat.isClassName(line.entry()) && !hasSourceOf(line.entry())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a class's Java source lies where its name says. */
  public boolean hasSourceOf(String binaryName) {
    String ending =
        File.separator
            + binaryName.replaceFirst("\\$.*", "").replace('.', File.separatorChar)
            + ".java";
    return files.stream().anyMatch(file -> file.toString().endsWith(ending));
  }

  /** Whether kapt runs the generator, which then covers the Java sources too. */
  public boolean hasKapt(MavenSession session) {
    // Without a Kotlin source, kapt does nothing.
    return kotlinSteps(test, session, project, "kapt").stream()
            .flatMap(kapt -> kapt.child("annotationProcessorPaths").children().stream())
            .anyMatch(
                path -> path.child("groupId").text().filter(Artifacts.GROUP::equals).isPresent())
        && files.stream().anyMatch(file -> file.toString().endsWith(".kt"));
  }

  /** The folders in which the generator may have left a ledger. */
  public List<Path> generatedFolders(MavenSession session) {
    Set<Path> folders = new LinkedHashSet<>();
    compilations.stream()
        .filter(one -> one.classes().equals(classes()))
        .forEach(one -> folders.add(one.generated()));
    if (hasKapt(session)) {
      folders.add(
          buildFolderOf(project).resolve("generated-sources/kapt/" + (test ? "test" : "compile")));
    }
    return List.copyOf(folders);
  }
}
