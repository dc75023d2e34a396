package dev.spindle.audit.path;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.archive.Place;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The elements that were found so far, and the archives that they hold open. */
final class Elements implements AutoCloseable {
  final List<Root> roots = new ArrayList<>();
  final List<Gap> gaps = new ArrayList<>();

  private final int release;
  private final List<Archive> archives = new ArrayList<>();

  Elements(int release) {
    this.release = release;
  }

  static boolean isContent(String name) {
    return name.endsWith(".class") || name.startsWith(ServiceFileFormat.FOLDER);
  }

  void add(
      Archive archive,
      String prefix,
      Predicate<String> share,
      Map<String, String> manifest,
      Placement placement) {
    roots.add(new Root(archive, prefix, share, manifest, placement, release));
  }

  /** Adds an archive as the JVM takes it, without a look at what it holds. */
  void addWhole(Archive archive, Placement placement) {
    add(
        archive,
        "",
        entry -> true,
        Manifests.read(archive, placement.ownership() != Ownership.OWN),
        placement);
  }

  Archive open(Path path) {
    return open(path, List.of());
  }

  @SuppressWarnings("MustBeClosedChecker") // close() closes every archive that is kept.
  Archive open(Path path, List<Path> overlays) {
    return keep(Archive.open(path, overlays));
  }

  /** One that cannot be opened is a gap, which the user can accept to have the rest audited. */
  @SuppressWarnings("MustBeClosedChecker") // close() closes every archive that is kept.
  Optional<Archive> openNested(Archive outer, String name) {
    Place place = outer.place(name);
    checkCount(place);
    try {
      if (place.depth() > Parts.MAX_DEPTH) {
        throw new BadInputException(
            place, "is nested deeper than the limit of %d levels".formatted(Parts.MAX_DEPTH));
      }
      return Optional.of(keep(outer.openNested(name)));
    } catch (BadInputException e) {
      gaps.add(new Gap(Root.aliasesOf(place), String.valueOf(e.getMessage())));
      return Optional.empty();
    }
  }

  Archive keep(Archive archive) {
    try {
      checkCount(archive.place(""));
    } finally {
      archives.add(archive);
    }
    return archive;
  }

  private void checkCount(Place next) {
    if (archives.size() + gaps.size() >= SearchPath.MAX_JARS) {
      throw new BadInputException(next, "is beyond the limit of " + SearchPath.MAX_JARS + " jars");
    }
  }

  @Override
  public void close() {
    archives.forEach(Archive::close);
  }
}
