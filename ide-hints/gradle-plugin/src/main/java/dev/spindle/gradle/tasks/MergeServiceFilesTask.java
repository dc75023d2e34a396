package dev.spindle.gradle.tasks;

import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.hints.build.Scratch;
import dev.spindle.model.Listing;
import dev.spindle.model.ServiceFileFormat;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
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

  @OutputDirectory
  public abstract DirectoryProperty getMerged();

  @TaskAction
  public void merge() throws IOException {
    Path output = Adapters.pathOf(getMerged());
    Listing.of(output).forEach(Scratch::delete);
    Map<String, List<byte[]>> byName = new TreeMap<>();
    for (File file : getServiceFiles()) {
      byName
          .computeIfAbsent(file.getName(), unused -> new ArrayList<>())
          .add(Files.readAllBytes(file.toPath()));
    }
    for (Map.Entry<String, List<byte[]>> service : byName.entrySet()) {
      if (service.getValue().size() > 1) {
        Files.write(
            Files.createDirectories(output.resolve(ServiceFileFormat.FOLDER))
                .resolve(service.getKey()),
            GeneratedEntries.merged(service.getValue()));
      }
    }
  }
}
