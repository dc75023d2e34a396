package dev.spindle.gradle.tasks;

import dev.spindle.audit.build.ProviderCandidates;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.KnownOptions;
import dev.spindle.hints.PathOptions;
import dev.spindle.hints.build.CheckChoices;
import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.hints.build.JavacArguments;
import dev.spindle.hints.build.Jdk;
import dev.spindle.hints.build.LanguageLevel;
import dev.spindle.hints.build.ServiceTraces;
import dev.spindle.project.BuildOptions;
import dev.spindle.project.OtherLanguages;
import dev.spindle.project.SourceLayout;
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
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gradle.api.JavaVersion;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Nested;
import org.gradle.process.CommandLineArgumentProvider;

/** How Gradle compiles one source set. */
public abstract class SourceSetCompilation {
  public abstract ConfigurableFileCollection getSources();

  public abstract ConfigurableFileCollection getClassPath();

  public abstract ConfigurableFileCollection getProcessorPath();

  public abstract ConfigurableFileCollection getSourcePath();

  public abstract ConfigurableFileCollection getBootClassPath();

  public abstract Property<String> getExtensionDirs();

  public abstract ConfigurableFileCollection getSourceRoots();

  public abstract ConfigurableFileCollection getResourceRoots();

  @Nested
  public abstract OutOfSight getOutOfSight();

  public abstract DirectoryProperty getClassOutput();

  public abstract DirectoryProperty getSourceOutput();

  public abstract DirectoryProperty getProjectFolder();

  public abstract Property<String> getEncoding();

  public abstract Property<Integer> getRelease();

  /** That of the JDK that compiles. */
  public abstract Property<Integer> getJdkRelease();

  public abstract Property<String> getJdkHome();

  public abstract Property<String> getSourceCompatibility();

  public abstract Property<Boolean> getInferModulePath();

  public abstract ListProperty<CommandLineArgumentProvider> getArguments();

  public abstract Property<SpindleJars> getJars();

  /** Whether kapt runs the processors, in place of javac. */
  public abstract Property<Boolean> getHasKapt();

  public abstract MapProperty<String, String> getLevels();

  public abstract Property<String> getExcludedPaths();

  public abstract ListProperty<String> getReadBy();

  /** Of all that findings depend on, but for the contents of the sources and the class path. */
  String fingerprint() throws IOException {
    Fingerprint all = new Fingerprint().add(record().toJson()).add(serviceFiles().toString());
    for (Path other :
        Stream.of(getOutOfSight().roots(), otherOutputs(), runtimePath())
            .flatMap(List::stream)
            .toList()) {
      all.add(FileTree.of(other));
    }
    return all.text();
  }

  /** Some lie where no resource is expected, which is a finding. */
  Map<String, String> serviceFiles() throws IOException {
    return ServiceFileTexts.under(resourceFolders());
  }

  private List<Path> resourceFolders() {
    return SourceLayout.resourceRootsOf(
        Adapters.pathsOf(getSourceRoots()), Adapters.pathsOf(getResourceRoots()));
  }

  /** The folders in which a fix may change or create a file. */
  List<Path> editableFolders() {
    return Stream.concat(rootsOf(files()).stream(), resourceFolders().stream()).distinct().toList();
  }

  private List<Path> otherOutputs() {
    return getOutOfSight().outputsBeside(Adapters.pathOf(getClassOutput()));
  }

  /** Only an entry can need it, and without one it is not resolved. */
  private List<Path> runtimePath() throws IOException {
    return serviceFiles().isEmpty() ? List.of() : getOutOfSight().runtimePath();
  }

  private List<Path> unbuilt() throws IOException {
    return serviceFiles().isEmpty() ? List.of() : getOutOfSight().unbuilt();
  }

  Optional<String> noteOnUnbuilt() throws IOException {
    return unbuilt().stream()
        .findFirst()
        .map(
            path ->
                "Spindle has passed over any entry whose class is not in sight, since that may be in %s, which this build has not brought up to date"
                    .formatted(path));
  }

  /** The source set's hand-written sources that javac does not take. */
  Set<Path> sourcesOfOtherCompilers() throws IOException {
    Set<Path> sources = new TreeSet<>();
    for (Path root : Adapters.pathsOf(getOutOfSight().getOwnRoots())) {
      FileTree.of(root).keySet().stream()
          .filter(OtherLanguages::isSourceOfAny)
          .forEach(sources::add);
    }
    files().forEach(sources::remove);
    return sources;
  }

  /** What would keep the generator from running, were the sources annotated. */
  Optional<String> obstacleToGenerator() {
    if (!getHasKapt().get()) {
      return GeneratorOptions.obstacleAmong(arguments());
    }
    return jdk().isOld() ? Optional.of("kapt on JDK " + jdk().release()) : Optional.empty();
  }

  private Jdk jdk() {
    return new Jdk(Path.of(getJdkHome().get()), getJdkRelease().get());
  }

  List<Path> files() {
    return Adapters.pathsOf(getSources());
  }

  Charset charset() {
    return Adapters.charsetOf(getEncoding().getOrNull());
  }

  CheckChoices choices() {
    return new CheckChoices(
        getLevels().get(), getExcludedPaths().getOrElse(""), getReadBy().get(), List.of());
  }

  /** Whether any check could have a finding. */
  boolean needsChecks() throws IOException {
    return !files().isEmpty()
        && (choices().needEverySource()
            || !serviceFiles().isEmpty()
            || ServiceTraces.in(files(), charset()).services());
  }

  /** For compiled sources that need no other check. Their classes tell. */
  boolean mayHaveForgottenProvider() throws IOException {
    Path classes = Adapters.pathOf(getClassOutput());
    return choices().lookForForgottenProviders()
        && rootsOf(files()).stream().noneMatch(SourceLayout::isOfTests)
        && ProviderCandidates.areAmong(
            FileTree.classesIn(classes), classes, Adapters.pathsOf(getClassPath()));
  }

  /** As the project compiles. */
  BuildRecord record() throws IOException {
    return record(getClassPath(), getProcessorPath());
  }

  /** With the annotations and the generator, which a fix can make the sources need. */
  BuildRecord recordWithSpindle() throws IOException {
    SpindleJars jars = getJars().get();
    // kapt's processors have left their sources, and javac runs no others.
    boolean alone = getHasKapt().get() && arguments().contains("-proc:none");
    return record(
        jars.withAnnotations(getClassPath()),
        jars.withGenerator(alone ? null : getProcessorPath()));
  }

  private List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    for (CommandLineArgumentProvider provider : getArguments().get()) {
      // Those are there only if javac has run in this build.
      if (!(provider instanceof GeneratorOptions)) {
        Iterable<?> given = provider.asArguments();
        given.forEach(argument -> arguments.add(String.valueOf(argument)));
      }
    }
    return arguments;
  }

  private BuildRecord record(FileCollection classPath, FileCollection processorPath)
      throws IOException {
    List<String> arguments = arguments();
    List<Path> files = files();
    boolean modular = files.stream().anyMatch(file -> file.endsWith("module-info.java"));
    List<String> options = new ArrayList<>(level(arguments));
    options.addAll(KnownOptions.among(arguments));
    if (getHasKapt().get() || GeneratorOptions.obstacleAmong(arguments).isEmpty()) {
      options.add(GeneratorOptions.CHECKS_FOLLOW);
    }
    return new BuildRecord(
        BuildRecord.FORMAT,
        Adapters.textsOf(rootsOf(files)),
        Adapters.pathOf(getClassOutput()).toString(),
        getSourceOutput().isPresent() ? Adapters.pathOf(getSourceOutput()).toString() : "",
        charset().name(),
        modular,
        paths(classPath, arguments, modular),
        Map.of(),
        options,
        getHasKapt().get() || !arguments.contains("-proc:none"),
        Adapters.textsOf(Adapters.pathsOf(processorPath)),
        GeneratorOptions.namedAmong(arguments),
        flags(arguments),
        Adapters.textsOf(Adapters.pathsOf(getResourceRoots())));
  }

  private List<String> flags(List<String> arguments) throws IOException {
    List<String> flags =
        new ArrayList<>(
            choices()
                .flagsAfter(
                    CheckChoices.errorProneAmong(arguments, Adapters.pathOf(getProjectFolder()))));
    flags.addAll(PathOptions.flagsOf(BuildOptions.OTHER_ROOTS, getOutOfSight().roots()));
    flags.addAll(PathOptions.flagsOf(BuildOptions.OTHER_OUTPUTS, otherOutputs()));
    flags.addAll(PathOptions.flagsOf(BuildOptions.RUNTIME_PATH, runtimePath()));
    flags.addAll(PathOptions.flagsOf(BuildOptions.UNBUILT, unbuilt()));
    return flags;
  }

  private List<String> level(List<String> ofScript) {
    List<String> arguments = new ArrayList<>();
    if (!getBootClassPath().isEmpty()) {
      arguments.addAll(List.of("-bootclasspath", getBootClassPath().getAsPath()));
    }
    if (getExtensionDirs().isPresent()) {
      arguments.addAll(List.of("-extdirs", getExtensionDirs().get()));
    }
    arguments.addAll(ofScript);
    return new LanguageLevel(
            jdk(),
            Optional.ofNullable(getRelease().getOrNull())
                .map(String::valueOf)
                .or(() -> JavacArguments.valueOf(arguments, "--release")),
            JavaVersion.toVersion(getSourceCompatibility().get()).getMajorVersion(),
            arguments,
            Adapters.pathOf(getProjectFolder()))
        .options();
  }

  /** A build script can give the task sources that its source set does not have. */
  private Set<Path> rootsOf(List<Path> files) {
    Set<Path> roots = new LinkedHashSet<>(Adapters.pathsOf(getSourceRoots()));
    roots.removeIf(root -> !Files.isDirectory(root));
    if (files.stream().allMatch(file -> roots.stream().anyMatch(file::startsWith))) {
      return roots;
    }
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

  private Map<String, List<String>> paths(
      FileCollection entries, List<String> arguments, boolean modular) {
    boolean infers = modular && getInferModulePath().get();
    List<String> classPath = new ArrayList<>();
    List<String> modulePath = new ArrayList<>();
    for (Path entry : Adapters.pathsOf(entries)) {
      (infers && ModuleInference.isModule(entry) ? modulePath : classPath).add(entry.toString());
    }
    // So the checks can judge a listed class of another language.
    Adapters.textsOf(getOutOfSight().classFoldersBeside(Adapters.pathOf(getClassOutput()))).stream()
        .filter(folder -> !modular && !classPath.contains(folder))
        .forEach(classPath::add);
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
