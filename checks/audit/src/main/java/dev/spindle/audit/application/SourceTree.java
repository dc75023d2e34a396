package dev.spindle.audit.application;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.Limit;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The folders of a project's resources. Only a build knows them. */
public record SourceTree(List<Path> resources, List<Path> testResources) {
  public static final SourceTree UNKNOWN = new SourceTree(List.of(), List.of());

  /** The service files below some folders, by name. */
  public static Map<String, ServiceFile> serviceFilesIn(List<Path> folders) {
    Map<String, ServiceFile> files = new TreeMap<>();
    ServiceFileBudget budget = new ServiceFileBudget();
    for (Path folder : folders) {
      Path services = folder.resolve(ServiceFileFormat.FOLDER);
      if (Files.isDirectory(services)) {
        try (Archive archive = Archive.open(services)) {
          archive
              .names()
              .filter(name -> !name.contains("/"))
              .forEach(
                  name ->
                      files.putIfAbsent(
                          name,
                          budget.parse(
                              archive.place(name),
                              archive.readOrRefuse(name, Limit.SERVICE_FILE))));
        }
      }
    }
    return files;
  }
}
