package dev.spindle.hints;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How some sources were compiled, which is what the language server needs to compile them again.
 * All paths are absolute.
 *
 * @param format 1; a later release reads every earlier one
 * @param sourceOutput "" if there was none
 * @param modular whether the roots' module-info.java takes part
 * @param paths for an option such as {@code --class-path}, its entries
 * @param modulePaths for an option such as {@code --patch-module}, the entries for each module
 * @param options the others that matter for analysis
 * @param processors those named with {@code -processor}; none if they are discovered
 * @param errorProne the arguments of {@code -Xplugin:ErrorProne}
 * @param resourceRoots null unless a build plugin wrote the record, since javac does not know them
 */
public record BuildRecord(
    int format,
    List<String> sourceRoots,
    String classOutput,
    String sourceOutput,
    String encoding,
    boolean modular,
    Map<String, List<String>> paths,
    Map<String, Map<String, List<String>>> modulePaths,
    List<String> options,
    boolean runsProcessors,
    List<String> processorPath,
    List<String> processors,
    List<String> errorProne,
    @Nullable List<String> resourceRoots) {

  public static final int FORMAT = 1;
  public static final String SUFFIX = ".spindle-build.json";

  private static final int MAX_BYTES = 64 << 20;
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  public BuildRecord {
    Stream.of(
            sourceRoots,
            classOutput,
            sourceOutput,
            encoding,
            paths,
            modulePaths,
            options,
            processorPath,
            processors,
            errorProne)
        .forEach(Objects::requireNonNull);
  }

  /** Fails with a message for the user if the file is damaged or from a later release. */
  public static BuildRecord read(Path file) throws IOException {
    return parse(textOf(file), file);
  }

  public static String textOf(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES || !Files.isRegularFile(file)) {
      throw new IOException(file + " is not a build record. Delete it.");
    }
    return new String(Files.readAllBytes(file), UTF_8);
  }

  /** As {@link #read}, for the text of the file. */
  public static BuildRecord parse(String text, Path file) throws IOException {
    try {
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      if (json.get("format").getAsInt() > FORMAT) {
        throw new IOException(
            file + " was written by a newer Spindle. Update the language server.");
      }
      return GSON.fromJson(json, BuildRecord.class);
    } catch (RuntimeException e) {
      throw new IOException(file + " is damaged. Compile the project again.", e);
    }
  }

  public String toJson() {
    return GSON.toJson(this) + "\n";
  }

  /** The same record with each path changed, except those of the processors. */
  public BuildRecord mapPaths(UnaryOperator<Path> change) {
    UnaryOperator<String> one =
        path -> path.isEmpty() ? path : change.apply(Path.of(path)).toString();
    UnaryOperator<List<String>> all = list -> list.stream().map(one).toList();
    UnaryOperator<Map<String, List<String>>> table = map -> mapValues(map, all);
    return new BuildRecord(
        format,
        all.apply(sourceRoots),
        one.apply(classOutput),
        one.apply(sourceOutput),
        encoding,
        modular,
        table.apply(paths),
        mapValues(modulePaths, table),
        options,
        runsProcessors,
        processorPath,
        processors,
        errorProne,
        resourceRoots == null ? null : all.apply(resourceRoots));
  }

  private static <V> Map<String, V> mapValues(Map<String, V> map, UnaryOperator<V> change) {
    Map<String, V> changed = new TreeMap<>(map);
    changed.replaceAll((key, value) -> change.apply(value));
    return changed;
  }

  public List<Path> declaredResourceRoots() {
    return resourceRoots == null ? List.of() : resourceRoots.stream().map(Path::of).toList();
  }

  public List<Path> roots() {
    return sourceRoots.stream().map(Path::of).toList();
  }
}
