package dev.spindle.audit.path;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.Limit;
import dev.spindle.audit.archive.Place;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.Names;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One element of a class path: a jar, a folder, or a folder inside an archive. */
public final class Root {
  private static final String VERSIONS = "META-INF/versions/";
  private static final Pattern VERSIONED = Pattern.compile(VERSIONS + "([1-9]\\d{0,3})/");
  private static final Pattern VERSION_AND_TYPE = Pattern.compile("-\\d+(\\..*|$)|\\.[jw]ar$");
  private static final int OLDEST_VERSION = 8;

  /** Earlier ones start at the next version. */
  private static final int FIRST_RELEASE_TO_READ_OLDEST = 15;

  private final Archive archive;
  private final String prefix;
  private final Predicate<String> share;
  private final Map<String, String> manifest;
  private final Placement placement;
  private final List<Integer> versions;

  /**
   * @param prefix the folder in the archive where packages start
   * @param share the archive's files that belong to this element, in the right place or not
   */
  Root(
      Archive archive,
      String prefix,
      Predicate<String> share,
      Map<String, String> manifest,
      Placement placement,
      int release) {
    this.archive = archive;
    this.prefix = prefix;
    this.share = share;
    this.manifest = manifest;
    this.placement = placement;
    int lowest = OLDEST_VERSION + (release < FIRST_RELEASE_TO_READ_OLDEST ? 1 : 0);
    this.versions =
        isMultiRelease() && release > OLDEST_VERSION
            ? archive
                .names()
                .map(Root::versionOf)
                .distinct()
                .filter(version -> version >= lowest && version <= release)
                .sorted(Comparator.reverseOrder())
                .toList()
            : List.of();
  }

  public Archive archive() {
    return archive;
  }

  /** Whether it is the user's own, and not a dependency. */
  public boolean isOwn() {
    return placement.ownership() == Ownership.OWN;
  }

  public boolean isDependency() {
    return placement.ownership() == Ownership.DEPENDENCY;
  }

  public Placement placement() {
    return placement;
  }

  public Place place() {
    return archive.place(prefix.replaceFirst("/$", ""));
  }

  /** What a person calls it: a jar's file name, or a folder's path. */
  public String name() {
    return nameOf(archive.place(""), archive.isFolder());
  }

  private static String nameOf(Place place, boolean folder) {
    if (!place.entry().isEmpty()) {
      return place.entry().substring(place.entry().lastIndexOf('/') + 1);
    }
    return folder ? place.file().toString() : String.valueOf(place.file().getFileName());
  }

  /** The name without its version and type, which for a Maven artifact is its id. */
  public String stem() {
    return VERSION_AND_TYPE.matcher(name()).replaceFirst("");
  }

  /** The names by which a user can mean it. */
  public List<String> aliases() {
    return List.of(name(), stem(), place().toString(), archive.place("").toString());
  }

  /** The same for a jar that could not be opened. */
  static List<String> aliasesOf(Place jar) {
    String name = nameOf(jar, false);
    return List.of(name, VERSION_AND_TYPE.matcher(name).replaceFirst(""), jar.toString());
  }

  public Optional<String> attribute(String name) {
    return Optional.ofNullable(manifest.get(name));
  }

  public boolean isMultiRelease() {
    return prefix.isEmpty()
        && !archive.isFolder()
        && "true".equalsIgnoreCase(manifest.get("Multi-Release"));
  }

  /** The archive's files that belong to it. */
  public Stream<String> entries() {
    return archive.names().filter(share);
  }

  /** The name under which a class loader finds an entry, or "" if it never does. */
  public String resourceOf(String entry) {
    if (!entry.startsWith(prefix)) {
      return "";
    }
    if (versions.isEmpty()) {
      return entry.substring(prefix.length());
    }
    String resource =
        versionOf(entry) == 0 ? entry : entry.substring(entry.indexOf('/', VERSIONS.length()) + 1);
    return entryOf(resource).equals(entry) ? resource : "";
  }

  /** The entry that a class loader would read for a resource, whether it is there or not. */
  public String entryOf(String resource) {
    if (!resource.startsWith("META-INF/")) {
      for (int version : versions) {
        if (archive.has(VERSIONS + version + "/" + resource)) {
          return VERSIONS + version + "/" + resource;
        }
      }
    }
    return prefix + resource;
  }

  public boolean hasClass(String name) {
    return archive.has(entryOf(Names.fileOf(name)));
  }

  public Place placeOfClass(String name) {
    return archive.place(entryOf(Names.fileOf(name)));
  }

  public ClassBytes readClass(String name) throws IOException {
    return new ClassBytes(archive.read(entryOf(Names.fileOf(name)), Limit.CLASS_FILE));
  }

  /** The lowest release that has a class in a versioned folder, whether that is read or not. */
  public OptionalInt versionWith(String name) {
    return IntStream.range(OLDEST_VERSION, 100)
        .filter(version -> archive.has(VERSIONS + version + "/" + Names.fileOf(name)))
        .findFirst();
  }

  /** The class that a class loader would look for in a resource, or "" for none. */
  public static String classOf(String resource) {
    int end = resource.length() - ".class".length();
    return end > 0
            && resource.indexOf('.') == end
            && resource.endsWith(".class")
            && !resource.startsWith("META-INF/")
            && !isInApplicationFolder(resource)
        ? resource.substring(0, end).replace('/', '.')
        : "";
  }

  /** Whether only the class loader of a Spring Boot jar or a war would find it. */
  public static boolean isInApplicationFolder(String resource) {
    return resource.startsWith("BOOT-INF/classes/") || resource.startsWith("WEB-INF/classes/");
  }

  public Stream<String> classNames() {
    return entries().map(entry -> classOf(resourceOf(entry))).filter(name -> !name.isEmpty());
  }

  private static int versionOf(String entry) {
    if (!entry.startsWith(VERSIONS)) {
      return 0;
    }
    Matcher version = VERSIONED.matcher(entry);
    return version.lookingAt() ? Integer.parseInt(version.group(1)) : 0;
  }
}
