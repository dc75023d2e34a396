package dev.spindle.gradle.tasks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.audit.build.ProviderCandidates;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.KnownOptions;
import dev.spindle.hints.build.CheckChoices;
import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.JavacArguments;
import dev.spindle.hints.build.Traces;
import dev.spindle.model.BuildOptions;
import dev.spindle.model.ServiceFolders;
import dev.spindle.model.SourceLayout;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gradle.api.JavaVersion;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/** How Gradle compiles one source set. Whatever is marked internal counts as part of the record. */
public abstract class Compilation {
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.ABSOLUTE)
  public abstract ConfigurableFileCollection getSources();

  @Classpath
  public abstract ConfigurableFileCollection getClassPath();

  @Classpath
  public abstract ConfigurableFileCollection getProcessorPath();

  @Internal
  public abstract ConfigurableFileCollection getSourcePath();

  @Internal
  public abstract ConfigurableFileCollection getSourceRoots();

  @Internal
  public abstract ConfigurableFileCollection getResourceRoots();

  @Internal
  public abstract DirectoryProperty getClassOutput();

  @Internal
  public abstract DirectoryProperty getSourceOutput();

  @Internal
  public abstract DirectoryProperty getProjectFolder();

  @Internal
  public abstract Property<String> getEncoding();

  @Internal
  public abstract Property<Integer> getRelease();

  @Internal
  public abstract Property<String> getSourceCompatibility();

  @Internal
  public abstract Property<Boolean> getInferModulePath();

  @Internal
  public abstract ListProperty<String> getArguments();

  @Internal
  public abstract MapProperty<String, String> getLevels();

  @Internal
  public abstract Property<String> getExcludedPaths();

  @Internal
  public abstract ListProperty<String> getReadBy();

  @Input
  public String getRecordText() {
    return record().toJson();
  }

  /** By content, since some lie where no resource is expected, which is a finding. */
  @Input
  public Map<String, String> getServiceFiles() throws IOException {
    List<Path> folders =
        SourceLayout.resourceRootsOf(
            Adapters.pathsOf(getSourceRoots()), Adapters.pathsOf(getResourceRoots()));
    Map<String, String> files = new TreeMap<>();
    for (Path folder : folders) {
      for (Path file : ServiceFolders.filesUnder(folder)) {
        if (!file.toString().endsWith(".java")) {
          files.put(file.toString(), Files.readString(file, ISO_8859_1));
        }
      }
    }
    return files;
  }

  List<Path> files() {
    return Adapters.pathsOf(getSources());
  }

  Charset charset() {
    return getEncoding().map(Charset::forName).getOrElse(Charset.defaultCharset());
  }

  CheckChoices choices() {
    return new CheckChoices(
        getLevels().get(), getExcludedPaths().getOrElse(""), getReadBy().get(), List.of());
  }

  /** Whether any check could have a finding. */
  boolean needsChecks() throws IOException {
    return !files().isEmpty()
        && (choices().needEverySource()
            || !getServiceFiles().isEmpty()
            || Traces.in(files(), charset()).services());
  }

  /** For compiled sources that need no other check. Their classes tell. */
  boolean mayHaveForgottenProvider() throws IOException {
    Path classes = Adapters.pathOf(getClassOutput());
    return choices().lookForForgottenProviders()
        && roots().stream().noneMatch(SourceLayout::isOfTests)
        && ProviderCandidates.areAmong(
            FileTree.classesIn(classes), classes, Adapters.pathsOf(getClassPath()));
  }

  BuildRecord record() {
    List<String> arguments = getArguments().get();
    boolean modular = files().stream().anyMatch(file -> file.endsWith("module-info.java"));
    List<String> options = new ArrayList<>(level(arguments));
    options.addAll(KnownOptions.among(arguments));
    options.remove("-A" + BuildOptions.MARKS_FLAWS + "=true");
    return new BuildRecord(
        BuildRecord.FORMAT,
        Adapters.textsOf(roots()),
        Adapters.pathOf(getClassOutput()).toString(),
        getSourceOutput().isPresent() ? Adapters.pathOf(getSourceOutput()).toString() : "",
        charset().name(),
        modular,
        paths(arguments, modular),
        Map.of(),
        options,
        !arguments.contains("-proc:none"),
        Adapters.textsOf(Adapters.pathsOf(getProcessorPath())),
        JavacArguments.valueOf(arguments, "-processor")
            .map(names -> List.of(names.split(",", -1)))
            .orElse(List.of()),
        choices()
            .flagsAfter(
                CheckChoices.errorProneAmong(arguments, Adapters.pathOf(getProjectFolder()))),
        Adapters.textsOf(Adapters.pathsOf(getResourceRoots())));
  }

  private List<String> level(List<String> arguments) {
    return Optional.ofNullable(getRelease().getOrNull())
        .map(String::valueOf)
        .or(() -> JavacArguments.valueOf(arguments, "--release"))
        .map(release -> List.of("--release", release))
        .orElse(
            List.of(
                "--source",
                JavaVersion.toVersion(getSourceCompatibility().get()).getMajorVersion()));
  }

  /** A build script can give the task sources that its source set does not have. */
  private Set<Path> roots() {
    Set<Path> roots = new LinkedHashSet<>(Adapters.pathsOf(getSourceRoots()));
    roots.removeIf(root -> !Files.isDirectory(root));
    getSources()
        .getAsFileTree()
        .visit(
            element -> {
              Path root = element.getFile().toPath();
              if (!element.isDirectory() && roots.stream().noneMatch(root::startsWith)) {
                for (int up = element.getRelativePath().getSegments().length; up > 0; up--) {
                  root = root.resolveSibling("");
                }
                roots.add(root);
              }
            });
    return roots;
  }

  private Map<String, List<String>> paths(List<String> arguments, boolean modular) {
    boolean infers = modular && getInferModulePath().get();
    List<String> classPath = new ArrayList<>();
    List<String> modulePath = new ArrayList<>();
    for (Path entry : Adapters.pathsOf(getClassPath())) {
      (infers && ModuleInference.isModule(entry) ? modulePath : classPath).add(entry.toString());
    }
    return new TreeMap<>(
        Map.of(
            "--class-path",
            classPath,
            "--module-path",
            JavacArguments.valueOf(arguments, "--module-path", "-p")
                .map(path -> List.of(path.split(File.pathSeparator)))
                .orElse(modulePath),
            "--source-path",
            Adapters.textsOf(Adapters.pathsOf(getSourcePath()))));
  }
}
