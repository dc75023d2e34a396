package dev.spindle.maven.project;

import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.KnownOptions;
import dev.spindle.hints.PathOptions;
import dev.spindle.hints.build.LanguageLevel;
import dev.spindle.project.BuildOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Describes compilations for the worker, and for the editor. */
public record Records(Artifacts artifacts, SourceSet set, CheckSettings settings) {
  /**
   * Describes one compilation.
   *
   * @param locate where the classes of an entry of the class path really are
   * @param withSpindle whether the project has the generator and the annotations, or is to get them
   */
  public BuildRecord of(
      CompilerExecution compilation, UnaryOperator<Path> locate, boolean withSpindle)
      throws IOException {
    return of(compilation, locate, withSpindle, List.of());
  }

  /** Describes a compilation that has still to run. */
  public BuildRecord of(OutputView view) throws IOException {
    return of(view.compilation(), UnaryOperator.identity(), true, view.sourcePath())
        .mapPaths(view::locate);
  }

  private BuildRecord of(
      CompilerExecution compilation,
      UnaryOperator<Path> locate,
      boolean withSpindle,
      List<Path> furtherRoots)
      throws IOException {
    List<Path> path =
        new ArrayList<>(ClassPath.of(set.project(), set.test()).stream().map(locate).toList());
    List<Path> sources = set.sourcesOf(compilation);
    Optional<Path> declaration =
        sources.stream().filter(file -> file.endsWith("module-info.java")).findFirst();
    List<Path> roots =
        compilation.roots().stream()
            .filter(root -> !root.equals(compilation.generated()) && Files.isDirectory(root))
            .toList();
    ModulePaths split =
        ModulePaths.of(
            compilation,
            path,
            declaration,
            locate.apply(SourceSet.classesOf(set.project(), false)));
    Map<String, List<Path>> paths =
        new TreeMap<>(
            Map.of(
                "--class-path",
                new ArrayList<>(split.classPath()),
                "--module-path",
                new ArrayList<>(split.modulePath())));
    if (withSpindle
        && ClassPath.dependenciesOf(set.project()).stream()
            .noneMatch(one -> one.getArtifactId().equals(Artifacts.ANNOTATIONS))) {
      path.addAll(artifacts.ofSpindle(Artifacts.ANNOTATIONS, set.project()));
    }
    // A fix can add "requires static dev.spindle".
    for (Path jar : path) {
      List<Path> target =
          Objects.requireNonNull(
              paths.get(declaration.isPresent() ? "--module-path" : "--class-path"));
      if (String.valueOf(jar.getFileName()).startsWith(Artifacts.ANNOTATIONS)
          && !target.contains(jar)
          && !split.modulePath().contains(jar)) {
        target.add(jar);
      }
    }
    if ((isPartial(compilation) || !furtherRoots.isEmpty())
        && (declaration.isPresent()
            || roots.stream().noneMatch(root -> Files.exists(root.resolve("module-info.java"))))) {
      paths.put("--source-path", Stream.concat(roots.stream(), furtherRoots.stream()).toList());
    }
    Processors processors = new Processors(artifacts, set, compilation);
    boolean generates = withSpindle && processors.admitGenerator();
    List<Path> processorPath = new ArrayList<>(processors.ownPath(path));
    if (generates) {
      processorPath.addAll(artifacts.ofSpindle("spindle-generator", set.project()));
    }
    List<String> options = optionsOf(compilation);
    options.addAll(split.options());
    options.add("-A" + BuildOptions.CHECKS_FOLLOW + "=true");
    return new BuildRecord(
        BuildRecord.FORMAT,
        texts(roots),
        compilation.output().toString(),
        compilation.generated().toString(),
        compilation.encoding().name(),
        declaration.isPresent(),
        texts(paths),
        Map.of("--patch-module", texts(split.patches())),
        options,
        generates || !processors.areOff(),
        texts(processorPath.stream().distinct().toList()),
        generates ? processors.namesWithGenerator() : processors.ownNames(),
        flagsOf(compilation),
        texts(SourceSet.resourcesOf(set.project(), set.test())));
  }

  /**
   * An entry may name a class that the compiler does not see. Only then is the run time resolved.
   */
  public List<Path> runtimePath() throws IOException {
    return !set.test() && set.listsOthersClasses() ? artifacts.ofRuntime(set.project()) : List.of();
  }

  private List<String> flagsOf(CompilerExecution compilation) throws IOException {
    List<String> flags = new ArrayList<>(settings.flagsFor(compilation));
    flags.addAll(PathOptions.flagsOf(BuildOptions.RUNTIME_PATH, runtimePath()));
    flags.addAll(
        PathOptions.flagsOf(
            BuildOptions.OTHER_ROOTS,
            set.roots().stream()
                .filter(root -> !compilation.roots().contains(root) && Files.isDirectory(root))
                .toList()));
    return flags;
  }

  /** Whether it takes only some of its roots' sources, and finds the rest as it needs them. */
  private static boolean isPartial(CompilerExecution compilation) {
    return Stream.of("includes", "excludes", "testIncludes", "testExcludes")
        .filter(name -> name.startsWith("test") == compilation.test())
        .anyMatch(name -> !compilation.configuration().list(name).isEmpty());
  }

  private static List<String> optionsOf(CompilerExecution compilation) {
    List<String> options =
        new ArrayList<>(
            new LanguageLevel(
                    compilation.jdk(),
                    compilation.release(),
                    compilation.source(),
                    compilation.arguments(),
                    compilation.configuration().path(""))
                .options());
    options.addAll(KnownOptions.among(compilation.arguments()));
    if (compilation.configuration().flag("enablePreview", "maven.compiler.enablePreview")) {
      options.add("--enable-preview");
    }
    if (compilation.configuration().flag("parameters", "maven.compiler.parameters")) {
      options.add("-parameters");
    }
    return options;
  }

  public static List<String> texts(List<Path> paths) {
    return paths.stream().map(Path::toString).toList();
  }

  private static Map<String, List<String>> texts(Map<String, List<Path>> table) {
    Map<String, List<String>> texts = new TreeMap<>();
    table.forEach((key, paths) -> texts.put(key, texts(paths)));
    return texts;
  }
}
