package dev.spindle.maven.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.hints.build.Scratch;
import dev.spindle.maven.project.Compilation;
import dev.spindle.maven.project.FileTree;
import dev.spindle.maven.project.Fingerprint;
import dev.spindle.maven.project.SourceSet;
import dev.spindle.model.GeneratedName;
import dev.spindle.model.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stands around the compilations of sources that have services. After any change, it takes away
 * what they made last time, and nothing that other steps put beside it. Maven then compiles afresh.
 */
public final class CompiledOutput {
  /** The sources and settings of the last compilation that succeeded. */
  static final String COMPILED = "compiled";

  private static final String HAD_SERVICES = "hadServices";
  private static final String REMEMBERED = "remembered";

  /**
   * The files that compilations made, and the sources that have been compiled, since the last time.
   */
  private static final String MADE = "made";

  private static final String STEMS = "stems";

  private final SourceSet set;
  private final Memory memory;
  private final boolean hasServices;
  private final String key;
  private final boolean afresh;
  private Set<Path> before = Set.of();

  /** {@code settings} are any further ones that change what is compiled. */
  public CompiledOutput(SourceSet set, Memory memory, String settings, boolean keepsEntries)
      throws IOException {
    this.set = set;
    this.memory = memory;
    this.hasServices = memory.tracesOf(set).services();
    this.key = new Fingerprint().add(set.fingerprint()).add(set.settings()).add(settings).text();
    this.afresh =
        (hasServices || !memory.get(HAD_SERVICES).isEmpty()) && !memory.get(COMPILED).equals(key);
    if (afresh) {
      memory.put(HAD_SERVICES, "true");
      failed();
      clear(keepsEntries);
    } else if (!memory.get(REMEMBERED).equals(set.fingerprint())) {
      // The class of a deleted source can stay, and would excuse an entry that is added later.
      Set<String> stems = new TreeSet<>(memory.lines(STEMS));
      stems.addAll(stems());
      memory.write(STEMS, stems);
    }
    memory.put(REMEMBERED, set.fingerprint());
    memory.save();
  }

  /** Whether the sources are about to be compiled for certain. */
  public boolean isAfresh() {
    return afresh;
  }

  public void starting(Compilation compilation) throws IOException {
    if (afresh) {
      before = filesOf(compilation);
    }
  }

  public void ended(Compilation compilation, boolean succeeded) throws IOException {
    if (afresh) {
      Set<String> made = new TreeSet<>(memory.lines(MADE));
      for (Path file : filesOf(compilation)) {
        if (!before.contains(file)) {
          made.add(base().relativize(file).toString());
        }
      }
      memory.write(MADE, made);
    }
    if (succeeded) {
      memory.put(COMPILED, key);
      memory.put(HAD_SERVICES, hasServices ? "true" : "");
      memory.save();
    } else {
      failed();
    }
  }

  private void failed() throws IOException {
    memory.put(COMPILED, "");
    memory.save();
  }

  private Path base() {
    return Path.of(set.project().getBuild().getDirectory()).toAbsolutePath().normalize();
  }

  private static Set<Path> filesOf(Compilation compilation) throws IOException {
    Set<Path> files = new HashSet<>(FileTree.of(compilation.output()).keySet());
    files.addAll(FileTree.of(compilation.generated()).keySet());
    return files;
  }

  /** For each source, the path of its class file without the ending. */
  private List<String> stems() {
    List<String> stems = new ArrayList<>();
    for (Compilation compilation : set.compilations()) {
      for (Path source : set.sourcesOf(compilation)) {
        stemOf(source, compilation.roots(), compilation)
            .ifPresent(stem -> stems.add(base().relativize(stem).toString()));
      }
    }
    return stems;
  }

  private static Optional<Path> stemOf(Path source, List<Path> roots, Compilation compilation) {
    for (Path root : roots) {
      if (source.startsWith(root)) {
        String name = root.relativize(source).toString();
        return Optional.of(
            compilation.output().resolve(name.substring(0, name.length() - ".java".length())));
      }
    }
    return Optional.empty();
  }

  /** With {@code keepsEntries}, an earlier step of this build has just generated them. */
  private void clear(boolean keepsEntries) throws IOException {
    Set<Path> doomed = new HashSet<>();
    Set<Path> stems = new HashSet<>();
    memory.lines(MADE).forEach(name -> doomed.add(base().resolve(name).normalize()));
    Stream.concat(memory.lines(STEMS).stream(), stems().stream())
        .forEach(name -> stems.add(base().resolve(name).normalize()));
    for (Compilation compilation : set.compilations()) {
      // What was generated before the plugin came is known by its first line.
      for (Path file : FileTree.of(compilation.generated()).keySet()) {
        if (file.toString().endsWith(".java")
            && GeneratedName.isGenerated(HandWrittenFiles.read(file))) {
          doomed.add(file);
          stemOf(file, List.of(compilation.generated()), compilation).ifPresent(stems::add);
        }
      }
      doomed.add(compilation.generated().resolve(GeneratedEntries.LEDGER));
      // Maven deletes what it remembers having made, even where that is now a hand-written file.
      Scratch.delete(
          base()
              .resolve("maven-status/maven-compiler-plugin")
              .resolve(set.test() ? "testCompile" : "compile")
              .resolve(compilation.id()));
    }
    doomed.addAll(classesOf(stems));
    List<Path> serviceFiles = HandWrittenFiles.serviceFilesIn(set.classes());
    if (keepsEntries) {
      serviceFiles.forEach(doomed::remove);
    } else {
      resetServiceFiles(serviceFiles, doomed);
    }
    for (Path file : doomed) {
      delete(file, file.startsWith(set.classes()) ? set.classes() : file.resolveSibling(""));
    }
    memory.write(MADE, List.of());
    memory.write(STEMS, stems());
  }

  private void resetServiceFiles(List<Path> files, Set<Path> doomed) throws IOException {
    Map<Path, String> handWritten = HandWrittenFiles.of(memory);
    for (Path file : files) {
      String own = handWritten.get(set.classes().relativize(file));
      if (own != null) {
        doomed.remove(file);
        if (!own.equals(Files.readString(file, ISO_8859_1))) {
          Files.writeString(file, own, ISO_8859_1);
        }
      } else {
        removeGeneratedEntries(file, set.classes());
      }
    }
  }

  public static void removeGeneratedEntries(Path classes) throws IOException {
    for (Path file : HandWrittenFiles.serviceFilesIn(classes)) {
      removeGeneratedEntries(file, classes);
    }
  }

  private static void removeGeneratedEntries(Path file, Path classes) throws IOException {
    byte[] content = Files.readAllBytes(file);
    byte[] rest = GeneratedEntries.removedFrom(content);
    if (rest.length == 0 && content.length > 0) {
      delete(file, classes);
    } else if (!Arrays.equals(rest, content)) {
      Files.write(file, rest);
    }
  }

  /** Deletes the classes of sources that a fix has changed. */
  public static void deleteClassesOf(Path source, SourceSet set) throws IOException {
    for (Compilation compilation : set.compilations()) {
      for (Path file :
          classesOf(
              stemOf(source, compilation.roots(), compilation).stream()
                  .collect(Collectors.toSet()))) {
        delete(file, compilation.classes());
      }
    }
  }

  /** Nested classes too. */
  private static List<Path> classesOf(Set<Path> stems) {
    List<Path> classes = new ArrayList<>();
    for (Path folder :
        stems.stream().map(stem -> stem.resolveSibling("")).collect(Collectors.toSet())) {
      for (Path file : Listing.of(folder)) {
        String name = String.valueOf(file.getFileName());
        if (name.endsWith(".class")
            && IntStream.range(1, name.length())
                .filter(end -> name.charAt(end) == '$' || name.charAt(end) == '.')
                .anyMatch(end -> stems.contains(folder.resolve(name.substring(0, end))))) {
          classes.add(file);
        }
      }
    }
    return classes;
  }

  /** Also the folders below {@code top} that this leaves empty, which a jar would list. */
  public static void delete(Path file, Path top) throws IOException {
    Files.deleteIfExists(file);
    Path folder = file.getParent();
    while (folder != null
        && folder.startsWith(top)
        && !folder.equals(top)
        && folder.toFile().delete()) {
      folder = folder.getParent();
    }
  }
}
