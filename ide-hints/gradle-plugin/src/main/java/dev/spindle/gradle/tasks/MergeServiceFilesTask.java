package dev.spindle.gradle.tasks;

import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.hints.build.Scratch;
import dev.spindle.servicefiles.Listing;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/**
 * Merges the service files that lie both among a source set's classes and among its resources. It
 * changes neither folder, so that the tasks that fill them stay up to date.
 */
@DisableCachingByDefault(because = "It only joins files")
public abstract class MergeServiceFilesTask extends DefaultTask {
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.ABSOLUTE)
  public abstract ConfigurableFileCollection getServiceFiles();

  /**
   * This and the ledger are set only if the resources are copied into the classes' folder. There
   * each task replaces or deletes the other's file, so both kinds are taken from where they came.
   */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.NAME_ONLY)
  public abstract ConfigurableFileCollection getHandWritten();

  @InputFiles
  @PathSensitive(PathSensitivity.NONE)
  public abstract ConfigurableFileCollection getLedger();

  /** Whether the project's sources have annotations. Without any, its files stay as they are. */
  @Input
  public abstract Property<Boolean> getAnnotated();

  @OutputDirectory
  public abstract DirectoryProperty getMerged();

  @TaskAction
  public void merge() throws IOException {
    Path output = Adapters.pathOf(getMerged());
    Listing.of(output).forEach(Scratch::delete);
    Map<String, byte[]> recorded = new TreeMap<>();
    for (File ledger : getLedger()) {
      recorded.putAll(GeneratedEntries.recordedIn(Files.readAllBytes(ledger.toPath())));
    }
    Map<String, List<byte[]>> inOutput = byName(getServiceFiles());
    Map<String, List<byte[]>> handWritten = byName(getHandWritten());
    if (!getAnnotated().get()
        && recorded.isEmpty()
        && inOutput.values().stream()
            .flatMap(List::stream)
            .allMatch(file -> GeneratedEntries.entriesOf(file).isEmpty())) {
      return;
    }
    Set<String> names = new TreeSet<>(inOutput.keySet());
    names.addAll(recorded.keySet());
    names.addAll(handWritten.keySet());
    for (String name : names) {
      List<byte[]> found = inOutput.getOrDefault(name, List.of());
      if (found.size() != 1 || recorded.containsKey(name)) {
        List<byte[]> parts = new ArrayList<>(handWritten.getOrDefault(name, List.of()));
        parts.add(recorded.getOrDefault(name, new byte[0]));
        parts.addAll(found);
        Files.write(
            Files.createDirectories(output.resolve(ServiceFileFormat.FOLDER)).resolve(name),
            GeneratedEntries.merged(parts));
      }
    }
  }

  private static Map<String, List<byte[]>> byName(FileCollection files) throws IOException {
    Map<String, List<byte[]>> contents = new TreeMap<>();
    for (File file : files) {
      contents
          .computeIfAbsent(file.getName(), unused -> new ArrayList<>())
          .add(Files.readAllBytes(file.toPath()));
    }
    return contents;
  }
}
