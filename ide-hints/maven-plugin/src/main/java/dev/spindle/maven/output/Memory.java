package dev.spindle.maven.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.hints.build.Traces;
import dev.spindle.maven.project.Artifacts;
import dev.spindle.maven.project.Compilation;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.sarif.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.project.MavenProject;

/**
 * What one build leaves for the next, about a project's main or test sources. It is a cache:
 * without it, the next build compiles and checks again.
 */
public final class Memory {
  private static final String VERSION = "version";
  private static final String DISTRUSTED = "distrusted";

  private final Path folder;
  private final Map<String, String> values = new TreeMap<>();
  private boolean changed;

  public Memory(MavenProject project, boolean test) throws IOException {
    folder = folderOf(project).resolve("state").resolve(test ? "test" : "main");
    for (String line : lines("values")) {
      int equals = line.indexOf('=');
      if (equals > 0) {
        values.put(line.substring(0, equals), line.substring(equals + 1));
      }
    }
    if (!get(VERSION).equals(Artifacts.VERSION)) {
      values.clear();
      put(VERSION, Artifacts.VERSION);
    }
    if (Files.exists(folder.resolve(DISTRUSTED))) {
      put(CompiledOutput.COMPILED, "");
      save();
      trust();
    }
  }

  /**
   * Until {@link #trust}, a later build compiles afresh. An empty file is far quicker than a save.
   */
  void distrust() throws IOException {
    Files.write(Files.createDirectories(folder).resolve(DISTRUSTED), new byte[0]);
  }

  void trust() throws IOException {
    Files.deleteIfExists(folder.resolve(DISTRUSTED));
  }

  /** All that Spindle writes for a project is in here. */
  public static Path folderOf(MavenProject project) {
    return Path.of(project.getBuild().getDirectory(), "spindle").toAbsolutePath().normalize();
  }

  Path folder() {
    return folder;
  }

  /** "" if it is not known. */
  public String get(String key) {
    return values.getOrDefault(key, "");
  }

  public void put(String key, String value) {
    changed |= !value.equals(values.put(key, value));
  }

  public void save() throws IOException {
    if (changed) {
      List<String> lines = new ArrayList<>();
      for (Map.Entry<String, String> value : values.entrySet()) {
        lines.add(value.getKey() + "=" + value.getValue());
      }
      write("values", lines);
      changed = false;
    }
  }

  public List<String> lines(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file)
        ? List.of(new String(Files.readAllBytes(file), UTF_8).split("\n")).stream()
            .filter(line -> !line.isEmpty())
            .toList()
        : List.of();
  }

  public void write(String name, Collection<String> lines) throws IOException {
    WholeFile.replace(Files.createDirectories(folder).resolve(name), String.join("\n", lines));
  }

  /** The sources are read only if they have changed. */
  public Traces tracesOf(SourceSet set) throws IOException {
    if (!get("sources").equals(set.fingerprint())) {
      boolean annotations = false;
      boolean services = false;
      for (Compilation compilation : set.compilations()) {
        Traces traces = Traces.in(set.sourcesOf(compilation), compilation.encoding());
        annotations |= traces.annotations();
        services |= traces.services();
      }
      put("annotations", String.valueOf(annotations));
      put("services", String.valueOf(services));
      put("sources", set.fingerprint());
    }
    return new Traces(
        Boolean.parseBoolean(get("annotations")),
        Boolean.parseBoolean(get("services")) || !set.serviceFiles().isEmpty());
  }
}
