package dev.spindle.maven.project;

import dev.spindle.hints.build.FileTree;
import dev.spindle.servicefiles.Listing;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;

/** Finds the service files that the resources plugin copies among the classes. */
public final class HandWrittenFiles {
  public static final String PLUGIN = "maven-resources-plugin";

  private HandWrittenFiles() {}

  /** Those that are copied before compilation, by name. Absent if this build skips the copying. */
  public static Optional<Map<String, Path>> of(SourceSet set, MavenSession session) {
    Path services = set.classes().resolve(ServiceFileFormat.FOLDER);
    Set<String> goals = Set.of("copy-resources", set.test() ? "testResources" : "resources");
    Map<String, Path> files = new TreeMap<>();
    for (Map.Entry<PluginExecution, Configuration> step :
        Configuration.ofExecutions(PLUGIN, goals, session, set.project()).entrySet()) {
      Configuration plugin = step.getValue();
      Path output = plugin.child("outputDirectory").text().map(plugin::path).orElse(set.classes());
      if (Phases.isLate(step.getKey(), set.test()) || !services.startsWith(output)) {
        continue;
      }
      if (plugin.flag("skip", set.test() ? "maven.test.skip" : "maven.resources.skip")) {
        return Optional.empty();
      }
      for (Resource resource : resourcesOf(plugin, set.test())) {
        Path root = plugin.path(String.valueOf(resource.getDirectory()));
        Path target =
            output.resolve(Objects.requireNonNullElse(resource.getTargetPath(), "")).normalize();
        if (services.startsWith(target)
            && !services.startsWith(root.resolve(target.relativize(services)))) {
          Listing.of(root.resolve(target.relativize(services))).stream()
              .filter(FileTree.selector(resource.getIncludes(), resource.getExcludes(), root))
              .forEach(file -> files.put(String.valueOf(file.getFileName()), file));
        }
      }
    }
    return Optional.of(files);
  }

  private static List<Resource> resourcesOf(Configuration plugin, boolean test) {
    List<Resource> resources = new ArrayList<>();
    for (Configuration declared : plugin.child("resources").children()) {
      Resource resource = new Resource();
      resource.setDirectory(declared.textOr("directory", ""));
      resource.setTargetPath(declared.textOr("targetPath", ""));
      resource.setIncludes(declared.list("includes"));
      resource.setExcludes(declared.list("excludes"));
      resources.add(resource);
    }
    return !resources.isEmpty()
        ? resources
        : test ? plugin.project().getTestResources() : plugin.project().getResources();
  }
}
