package dev.spindle.checks.compilation;

import dev.spindle.model.Listing;
import dev.spindle.model.ServiceFileFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One module's service files, in its source tree and in its class output. */
public final class ServiceFiles {
  private final List<ServiceFileContent> inSourceTree = new ArrayList<>();
  private final List<ServiceFileContent> inOutput;
  private final Map<String, Set<String>> outputEntries = new HashMap<>();

  ServiceFiles(Folders folders) {
    this.inOutput = folders.classOutput().map(ServiceFiles::readAll).orElse(List.of());
    for (Path root : folders.resourceRoots()) {
      if (!folders.classOutput().equals(Optional.of(root))) {
        inSourceTree.addAll(readAll(root));
      }
    }
    for (ServiceFileContent file : inOutput) {
      outputEntries.put(
          file.name(),
          file.lines().stream().map(ServiceFileFormat.Line::entry).collect(Collectors.toSet()));
    }
  }

  private static List<ServiceFileContent> readAll(Path root) {
    return Listing.of(root.resolve(ServiceFileFormat.FOLDER)).stream()
        .filter(Files::isRegularFile)
        .map(ServiceFileContent::read)
        .toList();
  }

  public List<ServiceFileContent> inSourceTree() {
    return inSourceTree;
  }

  public List<ServiceFileContent> inOutput() {
    return inOutput;
  }

  public List<ServiceFileContent> all() {
    return Stream.concat(inSourceTree.stream(), inOutput.stream()).toList();
  }

  /** Whether the class output certainly lacks the entry. */
  public boolean outputLacks(String service, String provider) {
    return !outputEntries.getOrDefault(service, Set.of()).contains(provider)
        && inOutput.stream()
            .noneMatch(file -> file.unread().isPresent() && file.name().equals(service));
  }
}
