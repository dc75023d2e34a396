package dev.spindle.generator.registry;

import dev.spindle.project.SourceRoots;
import dev.spindle.servicefiles.ExactNames;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Element;

/** Merges the entries of this compilation with those that earlier ones left in the output. */
public final class Registry {
  static final Comparator<Entry> ORDER =
      Comparator.comparingInt(Entry::position).thenComparing(Entry::provider);

  private final Map<String, Service> services = new TreeMap<>();
  private final Set<String> compiled = new HashSet<>();
  private final Map<String, String> compiledInAnyCase =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final ExactNames exactNames = new ExactNames();
  private final List<Entry> besideOthers = new ArrayList<>();
  private final Set<Path> sourceRoots = new HashSet<>();
  private final HandWritten handWritten;

  /** One service's entries by provider: from this compilation, and from the ledger. */
  private record Service(
      Map<String, Entry> fresh, Map<String, Entry> recorded, Set<Element> origins) {}

  public Registry(HandWritten handWritten) {
    this.handWritten = handWritten;
  }

  /** Notes that a top-level class is being compiled, so that its old entries no longer count. */
  public void noteCompiled(String topLevel) {
    compiled.add(topLevel);
    compiledInAnyCase.put(topLevel, topLevel);
  }

  /** Notes that a class's annotations could not be read after all. */
  public void noteUnreadable(String topLevel) {
    compiled.remove(topLevel);
  }

  /** Notes the source file of some class, to learn which source roots are being compiled. */
  public void noteSource(Path file, String packageName) {
    SourceRoots.of(file, packageName).ifPresent(this::noteRoot);
  }

  public void noteRoot(Path sourceRoot) {
    sourceRoots.add(sourceRoot);
  }

  public void add(Entry entry, List<Element> origins) {
    Service service = service(entry.service());
    service.fresh().merge(entry.provider(), entry, (a, b) -> a.position() <= b.position() ? a : b);
    service.origins().addAll(origins);
  }

  /** With {@code shared}, another processor may have rewritten a file without its marker. */
  public void update(OutputFolder classes, OutputFolder sources, boolean shared)
      throws IOException {
    Ledger ledger = new Ledger(sources);
    for (Entry entry : ledger.read()) {
      service(entry.service()).recorded().put(entry.provider(), entry);
    }
    // Maven deletes the ledger before it recompiles, but not a file that it copied there itself.
    for (String name : classes.list(ServiceFileFormat.FOLDER)) {
      if (!services.containsKey(name) && !read(name, classes).generated().isEmpty()) {
        service(name);
      }
    }
    followRenamedServices(classes);
    List<Entry> all = new ArrayList<>();
    Set<Element> origins = new LinkedHashSet<>();
    for (Map.Entry<String, Service> service : services.entrySet()) {
      all.addAll(update(service.getKey(), service.getValue(), classes, shared));
      origins.addAll(service.getValue().origins());
    }
    ledger.write(all, origins);
  }

  /**
   * Where the disk ignores case, a service that has changed only in that still has its old file.
   */
  private void followRenamedServices(OutputFolder classes) throws IOException {
    Map<String, String> current = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Map.Entry<String, Service> service : services.entrySet()) {
      if (!service.getValue().fresh().isEmpty()) {
        current.put(service.getKey(), service.getKey());
      }
    }
    String folder = ServiceFileFormat.FOLDER + "/";
    for (String old : classes.list(ServiceFileFormat.FOLDER)) {
      String name = current.getOrDefault(old, old);
      if (!name.equals(old) && classes.areOneFile(folder + old, folder + name)) {
        classes.changeCase(folder + old, folder + name);
        services.remove(old);
      }
    }
  }

  private List<Entry> update(String name, Service service, OutputFolder classes, boolean shared)
      throws IOException {
    String path = ServiceFileFormat.FOLDER + "/" + name;
    Optional<Path> missing = handWritten.sourceOfMissing(path, classes);
    MergedFile file =
        missing.isPresent()
            ? new MergedFile(HandWritten.contentOf(missing.get()))
            : read(name, classes);
    if (shared && file.generated().isEmpty()) {
      file.removeOthers(service.recorded().keySet());
    }
    Map<String, Entry> merged = new HashMap<>(service.fresh());
    for (Entry earlier : earlierEntries(name, service, file, classes)) {
      if (!merged.containsKey(earlier.provider()) && isStillValid(earlier, classes)) {
        merged.put(earlier.provider(), earlier);
      }
    }
    List<Entry> entries = merged.values().stream().sorted(ORDER).toList();
    byte[] after = file.render(entries);
    if (missing.isPresent() && handWritten.areCopiedLater()) {
      // After Eclipse has emptied the output, m2e copies and merges only if a file is still gone.
      return entries;
    }
    if (after.length == 0) {
      classes.delete(path);
    } else if (missing.isPresent() || !file.is(after)) {
      classes.write(path, after, service.origins());
    }
    if (file.hasOtherEntries()) {
      besideOthers.addAll(entries);
    }
    return entries;
  }

  private static MergedFile read(String name, OutputFolder classes) throws IOException {
    return new MergedFile(classes.read(ServiceFileFormat.FOLDER + "/" + name).orElse(new byte[0]));
  }

  /** The generated entries that share their file with entries from elsewhere. */
  public List<Entry> entriesBesideOthers() {
    return besideOthers;
  }

  private List<Entry> earlierEntries(
      String name, Service service, MergedFile file, OutputFolder classes) throws IOException {
    List<Entry> earlier = new ArrayList<>(service.recorded().values());
    for (Map.Entry<String, Integer> line : file.generated().entrySet()) {
      String provider = line.getKey();
      if (service.recorded().isEmpty()) {
        // The ledger is gone, so the file has to speak for itself.
        earlier.add(
            new Entry(
                name, provider, line.getValue(), guessOrigin(provider, classes), Optional.empty()));
      } else if (!service.recorded().containsKey(provider)) {
        file.addOther(provider);
      }
    }
    return earlier;
  }

  private boolean isStillValid(Entry entry, OutputFolder classes) throws IOException {
    String namesake = compiledInAnyCase.getOrDefault(entry.origin(), entry.origin());
    return !compiled.contains(entry.origin())
        && (namesake.equals(entry.origin())
            || !classes.areOneFile(classFile(namesake), classFile(entry.origin())))
        && classes.exists(classFile(entry.origin()))
        && classes.exists(classFile(entry.provider()))
        && entry.source().filter(this::wasDeleted).isEmpty();
  }

  /** Without the ledger, a "$" is taken for nesting if a class has the name before it. */
  private String guessOrigin(String binaryName, OutputFolder classes) throws IOException {
    for (int end = binaryName.indexOf('$', 1); end > 0; end = binaryName.indexOf('$', end + 1)) {
      String outer = binaryName.substring(0, end);
      if (compiled.contains(outer) || classes.exists(classFile(outer))) {
        return outer;
      }
    }
    return binaryName;
  }

  /** Outside the roots being compiled, a missing file may only mean that the project has moved. */
  private boolean wasDeleted(Path source) {
    return sourceRoots.stream()
        .anyMatch(root -> source.startsWith(root) && !exactNames.exists(root, source));
  }

  static String classFile(String binaryName) {
    return binaryName.replace('.', '/') + ".class";
  }

  private Service service(String name) {
    return services.computeIfAbsent(
        name, unused -> new Service(new HashMap<>(), new HashMap<>(), new LinkedHashSet<>()));
  }
}
