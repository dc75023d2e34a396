package dev.spindle.audit.evidence;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.CodeBase;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.PublicApi;
import dev.spindle.audit.classfile.ServiceUses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The classes that a compiler has on its paths. Each library is read when a question needs it. */
public final class Libraries implements CodeBase {
  /** A jar below this size costs less to read than to rule out. */
  private static final int SMALL_JAR_BYTES = 64 * 1024;

  private final List<Library> all;
  private final Predicate<String> outdated;
  private final Map<List<Library>, Libraries> selections = new HashMap<>();
  private final Map<Library, Set<String>> makers = new HashMap<>();
  private @Nullable Lookups lookups;
  private @Nullable OwnReaders readers;

  private Libraries(List<Library> all, Predicate<String> outdated) {
    this.all = all;
    this.outdated = outdated;
  }

  /** The classes that are {@code outdated}, by sources that are being compiled, are passed over. */
  public static Libraries at(Collection<Path> paths, Predicate<String> outdated) {
    return new Libraries(
        paths.stream()
            .distinct()
            .filter(Files::exists)
            .map(path -> new Library(path, outdated))
            .toList(),
        outdated);
  }

  /**
   * Those that are likeliest to use a class: its maker's, the folders and the small jars. To read
   * every jar would cost each build a second or more.
   */
  public Libraries near(String name) {
    String maker = Names.makerOf(name);
    return selections.computeIfAbsent(
        all.stream()
            .filter(
                library ->
                    library.isFolder()
                        || library.path().toFile().length() < SMALL_JAR_BYTES
                        || makers.computeIfAbsent(library, Libraries::makersOf).contains(maker))
            .toList(),
        some -> new Libraries(some, outdated));
  }

  private static Set<String> makersOf(Library library) {
    return library.classNames().stream()
        .map(Names::packageOf)
        .distinct()
        .map(name -> Names.makerOf(name + ".A"))
        .collect(Collectors.toSet());
  }

  @Override
  public ClassBytes read(String name) throws IOException {
    return all.stream()
        .filter(unused -> !outdated.test(name))
        .flatMap(library -> library.find(name).stream())
        .findFirst()
        .orElseThrow(() -> new NoSuchFileException(name));
  }

  @Override
  public List<String> mayName(Set<String> classes) {
    return all.stream().flatMap(library -> library.index().mayName(classes)).distinct().toList();
  }

  private Optional<Library> holding(String name) {
    return all.stream().filter(library -> library.find(name).isPresent()).findFirst();
  }

  /** The first of some jars and folders that has a class. */
  public static Optional<Path> pathHolding(String name, List<Path> paths) {
    Libraries libraries = at(paths, unused -> false);
    try {
      return libraries.holding(name).map(Library::path);
    } finally {
      libraries.release();
    }
  }

  /** The descriptor of the library that has a class. */
  public Optional<ModuleInfo> moduleOf(String name) {
    return holding(name).flatMap(Library::descriptor);
  }

  public Lookups lookups() {
    if (lookups == null) {
      ServiceUses direct = ServiceUses.none();
      all.forEach(library -> direct.addAll(library.index().loads()));
      // The descriptor of a multi-release jar is compiled to a folder apart from its classes.
      Set<String> declared =
          all.stream()
              .flatMap(library -> library.descriptor().stream())
              .flatMap(module -> Lookups.declaredBy(module, direct.uses()))
              .collect(Collectors.toSet());
      direct.uses().removeIf(use -> outdated.test(use.site()));
      direct.helpers().removeIf(sink -> outdated.test(sink.ownerName()));
      lookups = new Lookups(this, direct, declared);
    }
    return lookups;
  }

  public OwnReaders readers() {
    if (readers == null) {
      readers =
          new OwnReaders(
              this,
              all.stream().flatMap(library -> library.index().readers().stream()).toList(),
              (first, second) ->
                  Names.makerOf(first).equals(Names.makerOf(second))
                      || holding(first).flatMap(library -> library.find(second)).isPresent());
    }
    return readers;
  }

  /** Whether the service's library takes an instance or a class of it from its callers too. */
  public boolean isHandedOver(String service) {
    return holding(service).stream()
        .flatMap(library -> library.classNames().stream())
        .anyMatch(name -> from(name, bytes -> PublicApi.takes(bytes, service)).orElse(false));
  }

  /** Closes the jars. A later question opens them again. */
  public void release() {
    all.forEach(Library::release);
  }
}
