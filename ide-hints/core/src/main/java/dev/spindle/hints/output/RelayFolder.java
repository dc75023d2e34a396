package dev.spindle.hints.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.generator.registry.Entry;
import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.generator.registry.HandWritten;
import dev.spindle.generator.registry.OutputFolder;
import dev.spindle.generator.registry.Registry;
import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.hints.build.RealPaths;
import dev.spindle.hints.java8.Relay;
import dev.spindle.hints.java8.RelayClaimer;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.VersionedOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.annotation.processing.Processor;

/**
 * Holds what the generator has produced for a compiler that is too old to run it. That compiler
 * gets the sources from the {@link Relay}, and the entries are registered once it has succeeded.
 */
public record RelayFolder(Path dir) {
  /** The processors that a build names, with the relay's in place of the generator's. */
  public static List<String> inPlaceOfGenerator(List<String> named) {
    List<String> names = new ArrayList<>(named);
    if (names.removeIf(name -> name.startsWith("dev.spindle."))) {
      names.add(0, Relay.class.getName());
      names.add(RelayClaimer.class.getName());
    }
    return names;
  }

  /**
   * The old compiler's processor path. javac asks no further processor once every annotation is
   * claimed, so the relay is first and its claimer last. A build may declare the generator itself,
   * which that compiler could not load.
   */
  public List<Path> processorPathWith(List<Path> own) {
    List<Path> path = new ArrayList<>(List.of(processor()));
    own.stream()
        .filter(
            entry ->
                !String.valueOf(entry.getFileName())
                    .matches("spindle-(generator|checks|ide-hints).*"))
        .forEach(path::add);
    path.add(claimer());
    return path;
  }

  private Path claimer() {
    return dir.resolve("claimer");
  }

  private Path processor() {
    return dir.resolve("processor");
  }

  /** Where the generator writes classes and resources. */
  public Path classes() {
    return dir.resolve("classes");
  }

  /** Where the generator writes its sources and its ledger. */
  public Path generated() {
    return dir.resolve("generated");
  }

  /** It is written last. */
  private Path compiled() {
    return processor().resolve(Relay.SEEN);
  }

  public boolean isWhole() {
    return Files.exists(compiled());
  }

  /**
   * Completes the folder after the generator has run.
   *
   * @param orders the lines of {@link Relay#ORDERS}
   * @param sources the text of each generated class
   * @param topLevels the classes that the generator has seen
   */
  public void complete(
      Collection<String> orders, Map<String, String> sources, Collection<String> topLevels)
      throws IOException {
    install(Relay.class, processor());
    install(RelayClaimer.class, claimer());
    Files.writeString(placeIn(processor(), Relay.ORDERS), String.join("\n", orders));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Files.writeString(placeIn(processor(), Relay.SOURCES + source.getKey()), source.getValue());
    }
    Files.writeString(compiled(), String.join("\n", topLevels));
  }

  private static void install(Class<? extends Processor> type, Path entry) throws IOException {
    String file = type.getName().replace('.', '/') + ".class";
    try (InputStream in = Objects.requireNonNull(type.getResourceAsStream("/" + file))) {
      Files.copy(in, placeIn(entry, file));
    }
    Files.writeString(
        placeIn(entry, "META-INF/services/" + Processor.class.getName()), type.getName());
    Files.writeString(
        placeIn(entry, "META-INF/gradle/incremental.annotation.processors"),
        type.getName() + ",isolating");
  }

  private static Path placeIn(Path entry, String resource) throws IOException {
    Path file = entry.resolve(resource);
    Files.createDirectories(file.resolveSibling(""));
    return file;
  }

  /** Of what the old compiler gets. */
  public String fingerprint() throws IOException {
    Fingerprint all = new Fingerprint();
    for (Path file : FileTree.of(processor()).keySet()) {
      all.add(Files.readString(file, ISO_8859_1));
    }
    return all.text();
  }

  /** Whether the generator had to pass over a declaration, or has failed. */
  public boolean hasFindings() throws IOException {
    return Files.readAllLines(processor().resolve(Relay.ORDERS)).stream()
        .anyMatch(order -> !order.startsWith(Relay.SOURCE));
  }

  /**
   * Takes the last entries of these sources out of the real output. Another processor would take
   * them for hand-written ones, and keep them after their annotations are gone.
   */
  public void withdraw(Path classes, Path generated) throws IOException {
    update(registryOfCompiled(), classes, generated, false);
  }

  /** Puts the entries into the service files and the ledger of the real output. */
  public void register(Path classes, Path generated, Collection<Path> sourceRoots)
      throws IOException {
    Registry registry = registryOfCompiled();
    sourceRoots.forEach(registry::noteRoot);
    for (Entry entry : GeneratedEntries.ledgerIn(generated())) {
      Optional<Path> source =
          entry
              .source()
              .map(
                  file ->
                      file.startsWith(generated())
                          ? generated.resolve(generated().relativize(file))
                          : file);
      registry.add(
          new Entry(entry.service(), entry.provider(), entry.position(), entry.origin(), source),
          List.of());
    }
    update(registry, classes, generated, true);
  }

  private Registry registryOfCompiled() throws IOException {
    Registry registry = new Registry(new HandWritten("", false));
    Files.readAllLines(compiled()).forEach(registry::noteCompiled);
    return registry;
  }

  private static void update(Registry registry, Path classes, Path generated, boolean shared)
      throws IOException {
    // The JVM reads no service file in a versioned folder, and the generator writes none there.
    if (VersionedOutput.of(classes).isEmpty()) {
      registry.update(new OutputFolder(classes), new OutputFolder(generated), shared);
      // A jar would list an empty folder.
      Path services = classes.resolve(ServiceFileFormat.FOLDER);
      if (RealPaths.isBelowWithoutLink(services, classes) && services.toFile().delete()) {
        services.resolveSibling("").toFile().delete();
      }
    }
  }
}
