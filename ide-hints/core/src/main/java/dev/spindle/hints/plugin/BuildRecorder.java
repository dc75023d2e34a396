package dev.spindle.hints.plugin;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.spindle.checks.compilation.Folders;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.FlagsFiles;
import dev.spindle.hints.KnownOptions;
import dev.spindle.project.SourceRoots;
import dev.spindle.servicefiles.Listing;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Reads a compilation's settings out of javac. */
final class BuildRecorder {
  private final Context context;
  private final JavaFileManager manager;
  private final Set<Path> roots = new TreeSet<>();
  private boolean modular;

  BuildRecorder(Context context) {
    this.context = context;
    // Taken now, since Lombok later puts one in its place that cannot list paths.
    this.manager = context.get(JavaFileManager.class);
  }

  void parsed(CompilationUnitTree unit) {
    Folders.rootOf(unit)
        .or(() -> SourceRoots.pathOf(unit.getSourceFile()).map(Path::getParent))
        .ifPresent(roots::add);
    modular |= unit.getSourceFile().isNameCompatible("module-info", JavaFileObject.Kind.SOURCE);
  }

  /** What tells this compilation from the others of a build: where its classes go. */
  String classOutput() {
    return paths(StandardLocation.CLASS_OUTPUT).stream()
        .findFirst()
        .orElse(roots.stream().findFirst().orElse(Path.of("")).toAbsolutePath().toString());
  }

  /** A partial build sees only some roots, so those of the earlier record stay while they exist. */
  BuildRecord record(Optional<BuildRecord> earlier) throws IOException {
    Options options = Options.instance(context);
    String sourceOutput = paths(StandardLocation.SOURCE_OUTPUT).stream().findFirst().orElse("");
    Set<Path> allRoots = new TreeSet<>(roots);
    earlier.ifPresent(
        found -> found.roots().stream().filter(Files::isDirectory).forEach(allRoots::add));
    Path generated = Path.of(sourceOutput.isEmpty() ? classOutput() : sourceOutput);
    if (!allRoots.stream().allMatch(root -> root.startsWith(generated))) {
      allRoots.removeIf(root -> root.startsWith(generated));
    }
    Map<String, List<String>> paths = new TreeMap<>();
    paths.put("--class-path", paths(StandardLocation.CLASS_PATH));
    paths.put("--module-path", paths(StandardLocation.MODULE_PATH));
    if (!paths(StandardLocation.SOURCE_PATH).isEmpty()) {
      paths.put("--source-path", paths(StandardLocation.SOURCE_PATH));
    }
    return new BuildRecord(
        BuildRecord.FORMAT,
        allRoots.stream().map(Path::toString).toList(),
        classOutput(),
        sourceOutput,
        Objects.requireNonNullElse(options.get("-encoding"), Charset.defaultCharset().name()),
        modular || Files.exists(Path.of(classOutput(), "module-info.class")),
        paths,
        new TreeMap<>(
            Map.of(
                "--patch-module", byModule(StandardLocation.PATCH_MODULE_PATH),
                "--module-source-path", byModule(StandardLocation.MODULE_SOURCE_PATH))),
        languageOptions(options),
        !options.isSet("-proc:none"),
        Stream.of(
                StandardLocation.ANNOTATION_PROCESSOR_MODULE_PATH,
                StandardLocation.ANNOTATION_PROCESSOR_PATH,
                StandardLocation.CLASS_PATH)
            .map(this::processorsIn)
            .filter(path -> !path.isEmpty())
            .findFirst()
            .orElse(List.of()),
        values(options.get("-processor"), ","),
        values(options.get("-Xplugin:"), "\0").stream()
            .map(plugin -> values(plugin, "\\s+"))
            .filter(words -> words.indexOf("ErrorProne") == 0)
            .flatMap(words -> FlagsFiles.expand(words, List.of(Path.of(""))).stream().skip(1))
            .toList(),
        null);
  }

  /** An entry of a module path can be a folder of jars. */
  private List<String> processorsIn(StandardLocation location) {
    List<String> entries = new ArrayList<>();
    for (String entry : paths(location)) {
      entries.add(entry);
      if (location.isModuleOrientedLocation()) {
        Listing.of(Path.of(entry)).stream()
            .map(Path::toString)
            .filter(name -> name.endsWith(".jar"))
            .forEach(entries::add);
      }
    }
    return entries;
  }

  private static List<String> languageOptions(Options options) {
    List<String> result = new ArrayList<>();
    // A release sets the source level too, and javac refuses to be given both.
    String level = options.isSet("--release") ? "--release" : "--source";
    values(options.get(level), "\0").forEach(value -> result.addAll(List.of(level, value)));
    for (String name : KnownOptions.OF_MODULES) {
      values(options.get(name), "\0").forEach(value -> result.addAll(List.of(name, value)));
    }
    options.keySet().stream().filter(KnownOptions::isFlag).forEach(result::add);
    return result;
  }

  private static List<String> values(@Nullable String text, String separator) {
    return text == null ? List.of() : List.of(text.trim().split(separator));
  }

  private Map<String, List<String>> byModule(StandardLocation location) throws IOException {
    Map<String, List<String>> entries = new TreeMap<>();
    if (manager.hasLocation(location)) {
      for (Set<JavaFileManager.Location> modules : manager.listLocationsForModules(location)) {
        for (JavaFileManager.Location module : modules) {
          entries.put(manager.inferModuleName(module), paths(module));
        }
      }
    }
    return entries;
  }

  private List<String> paths(JavaFileManager.Location location) {
    List<String> paths = new ArrayList<>();
    if (manager instanceof StandardJavaFileManager standard && manager.hasLocation(location)) {
      standard
          .getLocationAsPaths(location)
          .forEach(path -> paths.add(path.toAbsolutePath().normalize().toString()));
    }
    return paths;
  }
}
