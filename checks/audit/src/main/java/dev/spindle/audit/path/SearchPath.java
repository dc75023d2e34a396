package dev.spindle.audit.path;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.archive.Place;
import dev.spindle.audit.classfile.Names;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Opens paths and unfolds them into the elements that the JVM searches, in its order. */
public final class SearchPath implements AutoCloseable {
  static final int MAX_JARS = 5_000;

  /** What Maven puts on a class path besides jars, and the JVM passes over. */
  private static final Pattern NO_CODE = Pattern.compile("\\.(pom|so|dll|dylib|jnilib|exe)$");

  /** Enough to know a jar by, even if packaging dropped a few. */
  private static final int TELLING_FILES = 50;

  private final boolean modulePath;
  private final Elements elements;
  private final Set<Path> seen = new HashSet<>();
  private final Set<Path> namedByManifests = new HashSet<>();
  private Scope scope = new Scope(Optional.empty(), Packaging.PLAIN);
  private int rootsOfOwn;

  public SearchPath(int release, boolean modulePath) {
    this.modulePath = modulePath;
    this.elements = new Elements(release);
  }

  /**
   * Adds the user's own, and then its dependencies. Where the own is several jars, {@code written}
   * tells which of them the user wrote.
   */
  public void addAll(PathList paths, Optional<Root> written) {
    Function<Archive, Ownership> owner =
        written.map(SearchPath::ownerBy).orElse(member -> Ownership.SHIPPED);
    if (paths.shipped().isEmpty()) {
      addOwn(paths.first(), paths.overlays(), owner);
    } else {
      scope = new Scope(Optional.empty(), Packaging.DISTRIBUTION);
      paths.shipped().forEach(jar -> addAsItIs(jar, owner));
    }
    rootsOfOwn = elements.roots.size();
    followManifests(0);
    for (Path path : paths.others()) {
      int start = elements.roots.size();
      addDependency(path);
      followManifests(start);
    }
  }

  public List<Root> roots() {
    return List.copyOf(elements.roots);
  }

  /** How many of the roots the user's own unfolded into. */
  public int rootsOfOwn() {
    return rootsOfOwn;
  }

  public List<Gap> gaps() {
    return List.copyOf(elements.gaps);
  }

  /** That of the user's own, which its dependencies share. */
  public Scope scope() {
    return scope;
  }

  private static Function<Archive, Ownership> ownerBy(Root written) {
    List<String> classes =
        written
            .classNames()
            .filter(name -> !name.endsWith("-info"))
            .limit(TELLING_FILES)
            .map(Names::fileOf)
            .toList();
    return member -> classes.stream().anyMatch(member::has) ? Ownership.OWN : Ownership.DEPENDENCY;
  }

  private void addOwn(Path path, List<Path> overlays, Function<Archive, Ownership> owner) {
    seen.add(identity(path));
    Archive archive = elements.open(path, overlays);
    Map<String, String> manifest = Manifests.read(archive, false);
    Optional<Path> launcher = Quarkus.launcherOf(path, archive, manifest);
    if (launcher.isPresent()) {
      addQuarkus(launcher.get());
    } else {
      scope = new Unfolding(elements, owner).addOwn(archive, manifest);
    }
    if (modulePath && scope.packaging().isApplication()) {
      throw new BadInputException(
          Place.of(path),
          "a Spring Boot jar, a Quarkus application or a war never runs on the module path. Leave out --module-path");
    }
    elements.roots.stream()
        .map(root -> root.archive().place(""))
        .filter(place -> place.entry().isEmpty())
        .forEach(place -> seen.add(identity(place.file())));
    refuseIfEmpty(archive);
  }

  /** A jar may well hold resources alone. Of any other such input, something else was meant. */
  private void refuseIfEmpty(Archive archive) {
    boolean ofResources =
        !archive.isFolder()
            && Packaging.nameOf(archive).matches(".*\\.[jw]ar")
            && archive.names().findAny().isPresent();
    if (elements.roots.isEmpty() && !elements.gaps.isEmpty()) {
      throw new BadInputException(elements.gaps.get(0).text());
    }
    if (elements.roots.isEmpty()
        || (!ofResources && elements.roots.stream().noneMatch(SearchPath::hasContent))) {
      throw new BadInputException(
          archive.place(""),
          "is empty: it holds no class and no service file, and no jar that has one");
    }
  }

  private static boolean hasContent(Root root) {
    return root.entries()
        .anyMatch(
            name ->
                Elements.isContent(name)
                    || name.contains("/" + ServiceFileFormat.FOLDER)
                    || TarFiles.holdsCode(root.archive(), name));
  }

  private void addQuarkus(Path launcher) {
    scope = new Scope(Optional.empty(), Packaging.QUARKUS);
    for (String name : Quarkus.FOLDERS) {
      Path folder = launcher.resolveSibling(name);
      boolean own = name.equals(Quarkus.OWN_FOLDER);
      List<Path> jars = Files.isDirectory(folder) ? PathList.jarsIn(folder) : List.of();
      if (own && jars.isEmpty()) {
        throw new BadInputException(
            Place.of(launcher),
            "only starts the application in %s, and there is no jar".formatted(folder));
      }
      jars.forEach(jar -> addAsItIs(jar, unused -> own ? Ownership.OWN : Ownership.DEPENDENCY));
    }
  }

  private void addDependency(Path path) {
    if ((NO_CODE.matcher(path.toString()).find() && Files.isRegularFile(path))
        || !seen.add(identity(path))) {
      return;
    }
    Archive archive = elements.open(path);
    boolean ofJars =
        archive.isFolder()
            && archive.names().noneMatch(Elements::isContent)
            && archive.names().anyMatch(name -> Parts.isArchive(archive, name));
    if (!ofJars) {
      elements.addWhole(archive, new Placement(Ownership.DEPENDENCY, scope));
      return;
    }
    archive
        .names()
        .filter(name -> modulePath ? name.matches("[^/]*\\.jar") : Parts.isArchive(archive, name))
        .forEach(name -> addAsItIs(path.resolve(name), unused -> Ownership.DEPENDENCY));
  }

  private void addAsItIs(Path path, Function<Archive, Ownership> owner) {
    if (seen.add(identity(path))) {
      Archive archive = elements.open(path);
      elements.addWhole(archive, new Placement(owner.apply(archive), scope));
    }
  }

  /** Adds what the manifests of the roots from {@code start} on name, each before the next. */
  private void followManifests(int start) {
    Deque<Path> open = new ArrayDeque<>();
    for (int next = start; !modulePath; ) {
      List<Path> named =
          elements.roots.subList(next, elements.roots.size()).stream()
              .filter(
                  root -> !root.archive().isFolder() && root.archive().place("").entry().isEmpty())
              .flatMap(
                  root ->
                      ManifestClassPath.of(
                          nameForJvm(root.place().file()), root.attribute("Class-Path").orElse(""))
                          .stream())
              .toList();
      next = elements.roots.size();
      for (int i = named.size() - 1; i >= 0; i--) {
        open.push(named.get(i));
      }
      if (open.isEmpty()) {
        return;
      }
      namedByManifests.add(open.element());
      addAsItIs(open.remove(), unused -> Ownership.DEPENDENCY);
    }
  }

  /** The JVM resolves the links of its command line, and not those of a manifest. */
  private Path nameForJvm(Path jar) {
    return namedByManifests.contains(jar) ? jar : identity(jar);
  }

  private static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException reportedOnOpening) {
      return path.toAbsolutePath();
    }
  }

  @Override
  public void close() {
    elements.close();
  }
}
