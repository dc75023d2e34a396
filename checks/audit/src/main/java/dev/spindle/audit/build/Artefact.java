package dev.spindle.audit.build;

import dev.spindle.audit.application.Packager;
import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.path.Parts;
import dev.spindle.audit.path.Quarkus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/**
 * An archive that a project has packaged, and how its dependencies stand to it.
 *
 * @param merged those whose classes went into it
 * @param beside those that it runs with
 * @param isPlain whether it holds the project's own classes alone
 * @param packager what may have merged or shrunk it
 */
public record Artefact(
    Path file, List<Path> merged, List<Path> beside, boolean isPlain, Packager packager) {
  private static final Pattern NOT_RUN =
      Pattern.compile(
          "original-.*|.*-(sources|javadoc|tests|test-sources|test-javadoc|test-fixtures|classes)\\.jar");

  /** One that is provided comes from a container, or from the host of a plugin or a library. */
  public record Dependency(Path path, boolean isProvided) {}

  /** Whether a file of this name can be a program. */
  public static boolean mayRun(String name) {
    return Parts.isNamedAsArchive(name) && !NOT_RUN.matcher(name).matches();
  }

  /**
   * Reads an archive. It is absent for one of tests or of documents.
   *
   * @param isMain whether it is the one that the project publishes
   * @param selected the dependencies that went into it, if the packager tells. Their classes would
   *     not, once relocated or minimised
   * @param packager the tools of the build that can have made it
   */
  public static Optional<Artefact> of(
      Path file,
      boolean isMain,
      OwnOutput own,
      List<Dependency> dependencies,
      Optional<Set<Path>> selected,
      Packager packager)
      throws IOException {
    if (!isJarOrWar(file)) {
      return ofCollection(file, isMain, own, dependencies);
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      boolean whole =
          file.endsWith(Quarkus.LAUNCHER)
              || zip.stream().anyMatch(entry -> entry.getName().startsWith("BOOT-INF/"));
      boolean nests = whole || file.toString().endsWith(".war");
      boolean plain = !nests && selected.isEmpty() && classesIn(zip).allMatch(own::has);
      List<Path> merged = new ArrayList<>();
      List<Path> beside = new ArrayList<>();
      for (Dependency dependency : dependencies) {
        Path path = dependency.path();
        boolean nested =
            nests
                && (whole
                    || !dependency.isProvided()
                    || zip.getEntry("WEB-INF/lib-provided/" + path.getFileName()) != null);
        if (!nested && Files.exists(path)) {
          boolean inside =
              !plain
                  && !nests
                  && selected
                      .map(all -> all.contains(path))
                      .orElseGet(() -> holdsPartOf(zip, path));
          (inside ? merged : beside).add(path);
        }
      }
      return isMain
              || nests
              || selected.isPresent()
              || !merged.isEmpty()
              || classesIn(zip).anyMatch(own::has)
          ? Optional.of(
              new Artefact(
                  file,
                  merged,
                  beside,
                  plain,
                  plain || nests ? packager.withoutMerging() : packager))
          : Optional.empty();
    }
  }

  /**
   * An ear, a distribution and the like. It need not be all that runs, so a dependency that it
   * lacks stands beside it. One without any of the project's code holds sources or documents.
   */
  private static Optional<Artefact> ofCollection(
      Path file, boolean isMain, OwnOutput own, List<Dependency> dependencies) throws IOException {
    if (!Archive.isZip(file)) {
      return Optional.empty();
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      // A packager renames jars at will, and leaves their size.
      List<? extends ZipEntry> nested =
          zip.stream().filter(entry -> Parts.isNamedAsArchive(entry.getName())).toList();
      Predicate<Path> isHeld =
          path ->
              nested.stream()
                  .anyMatch(
                      entry ->
                          entry.getSize() == path.toFile().length()
                              || ("/" + entry.getName()).endsWith("/" + path.getFileName()));
      List<Path> all = dependencies.stream().map(Dependency::path).filter(Files::exists).toList();
      if (!(isMain && !nested.isEmpty())
          && all.stream().noneMatch(isHeld)
          && classesIn(zip).noneMatch(own::has)
          && nested.stream().noneMatch(entry -> hasOwnClass(zip, entry, own))) {
        return Optional.empty();
      }
      List<Path> beside =
          dependencies.stream()
              .filter(one -> one.isProvided() || !own.folders().isEmpty())
              .map(Dependency::path)
              .filter(path -> all.contains(path) && !isHeld.test(path))
              .toList();
      return Optional.of(new Artefact(file, List.of(), beside, false, Packager.NONE));
    }
  }

  private static boolean hasOwnClass(ZipFile zip, ZipEntry nested, OwnOutput own) {
    try (ZipInputStream in = new ZipInputStream(zip.getInputStream(nested))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        String name = entry.getName().replaceFirst("^(WEB|BOOT)-INF/classes/", "");
        if (name.endsWith(".class") && own.has(name)) {
          return true;
        }
      }
      return false;
    } catch (IOException | IllegalArgumentException damaged) {
      // The audit says what is wrong with it.
      return true;
    }
  }

  static boolean isJarOrWar(Path file) {
    return file.toString().matches("(?s).*\\.[jw]ar");
  }

  /** The plain ones come first, so that the last is one that the most packaging went into. */
  public static List<Artefact> inOrder(List<Artefact> artefacts) {
    return artefacts.stream().sorted(Comparator.comparing(one -> !one.isPlain())).toList();
  }

  /** The faults of a library's dependencies are for the applications that use it. */
  public boolean isPlainLibrary() throws IOException {
    if (!isPlain) {
      return false;
    }
    try (JarFile jar = new JarFile(file.toFile())) {
      return jar.getManifest() == null
          || jar.getManifest().getMainAttributes().getValue("Main-Class") == null;
    }
  }

  private static Stream<String> classesIn(ZipFile zip) {
    return zip.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class"));
  }

  private static boolean holdsPartOf(ZipFile artefact, Path dependency) {
    try (Archive archive = Archive.open(dependency)) {
      List<String> classes =
          archive
              .names()
              .filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
              .toList();
      // One that only registers providers has no class to go by.
      return classes.isEmpty()
          || classes.stream().anyMatch(name -> artefact.getEntry(name) != null);
    }
  }
}
