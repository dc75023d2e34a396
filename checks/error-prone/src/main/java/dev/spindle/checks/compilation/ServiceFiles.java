package dev.spindle.checks.compilation;

import dev.spindle.servicefiles.ExactNames;
import dev.spindle.servicefiles.Listing;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One module's service files, in its source tree and in its class output. */
public final class ServiceFiles {
  private final List<ServiceFileContent> inSourceTree = new ArrayList<>();
  private final List<ServiceFileContent> inOutput = new ArrayList<>();

  /** With those of other outputs, which may be stale, and so only count in an entry's favour. */
  private final List<ServiceFileContent> packaged = new ArrayList<>();

  private final Map<String, Set<String>> outputEntries = new HashMap<>();
  private final Set<Path> stranded = new HashSet<>();

  ServiceFiles(Folders folders, Set<Path> earlierOutputs) {
    if (folders.versionedOutput().isEmpty()) {
      folders.classOutput().ifPresent(output -> inOutput.addAll(readAll(output)));
    }
    earlierOutputs.forEach(output -> inOutput.addAll(readAll(output)));
    packaged.addAll(inOutput);
    folders.otherOutputs().forEach(output -> packaged.addAll(readAll(output)));
    for (ServiceFileContent file : packaged) {
      Set<String> entries = outputEntries.computeIfAbsent(file.name(), unused -> new HashSet<>());
      file.lines().forEach(line -> entries.add(line.entry()));
    }
    for (Path root : folders.resourceRoots()) {
      if (folders.classOutput().equals(Optional.of(root))) {
        continue;
      }
      for (ServiceFileContent file : readAll(root)) {
        if (folders.resourcesInsteadOf(root).isPresent() && isNotCopied(file)) {
          stranded.add(file.path());
        } else {
          inSourceTree.add(file);
        }
      }
    }
  }

  private boolean isNotCopied(ServiceFileContent file) {
    return file.lines().stream()
        .map(ServiceFileFormat.Line::entry)
        .anyMatch(entry -> ServiceFileFormat.isClassName(entry) && outputLacks(file.name(), entry));
  }

  private static List<ServiceFileContent> readAll(Path root) {
    Path folder = root.resolve(ServiceFileFormat.FOLDER);
    return new ExactNames().exists(root, folder)
        ? Listing.of(folder).stream()
            .filter(Files::isRegularFile)
            .map(ServiceFileContent::read)
            .toList()
        : List.of();
  }

  /** Whether the file lies among the code, and has not reached the output from there. */
  public boolean isStranded(Path file) {
    return stranded.contains(file);
  }

  /** Whether no file, hand-written or generated, has the entry. */
  public boolean allLack(String service, String provider) {
    return outputLacks(service, provider)
        && inSourceTree.stream()
            .filter(file -> file.name().equals(service))
            .flatMap(file -> file.lines().stream())
            .noneMatch(line -> line.entry().equals(provider));
  }

  /** Whether the file of any service has the entry, or could not be read. */
  public boolean mayList(String provider) {
    return Stream.concat(inSourceTree.stream(), packaged.stream())
        .anyMatch(
            file ->
                file.unread().isPresent()
                    || file.lines().stream().anyMatch(line -> line.entry().equals(provider)));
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
  private boolean outputLacks(String service, String provider) {
    return !outputEntries.getOrDefault(service, Set.of()).contains(provider)
        && packaged.stream()
            .noneMatch(file -> file.unread().isPresent() && file.name().equals(service));
  }
}
