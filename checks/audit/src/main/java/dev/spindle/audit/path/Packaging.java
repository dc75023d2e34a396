package dev.spindle.audit.path;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The layouts in which one archive holds an application. */
public enum Packaging {
  PLAIN("", List.of()),
  SPRING_BOOT("BOOT-INF/", List.of("lib/")),
  WAR("WEB-INF/", List.of("lib/")),
  /** A war that Spring Boot's launcher starts, which brings its container along. */
  EXECUTABLE_WAR("WEB-INF/", List.of("lib/", "lib-provided/")),
  /** A folder or an archive of jars, whose layout says nothing of them. */
  DISTRIBUTION("", List.of()),
  /** An ear or a rar, which an application server runs. */
  ENTERPRISE("", List.of()),
  /** An aar. */
  ANDROID("", List.of()),
  /** A launcher, and the folders beside it. */
  QUARKUS("", List.of());

  private static final Pattern OF_SERVER =
      Pattern.compile(
          "(javax|jakarta|org\\.(apache\\.(catalina|tomcat|juli|coyote)|eclipse\\.(jetty|microprofile)))\\..*");
  private static final Pattern OF_ANDROID =
      Pattern.compile("(android|androidx|dalvik|kotlin)\\..*");
  private static final String LAUNCHER = "org/springframework/boot/loader/";

  private final String top;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> libraryFolders;

  Packaging(String top, List<String> libraryFolders) {
    this.top = top;
    this.libraryFolders = libraryFolders;
  }

  /** Tells the layouts that say where their classes and libraries are. Any other is PLAIN. */
  static Packaging of(Archive archive, Map<String, String> manifest) {
    String name = nameOf(archive);
    boolean launched = manifest.containsKey("Start-Class");
    if (archive.names().anyMatch(SPRING_BOOT::holds)) {
      return SPRING_BOOT;
    }
    // A library can have WEB-INF among its resources, but then it has classes elsewhere.
    boolean war =
        name.endsWith(".war")
            || (archive.names().anyMatch(WAR::holds)
                && archive
                    .names()
                    .noneMatch(
                        entry ->
                            entry.endsWith(".class")
                                && !entry.startsWith(WAR.top)
                                && !entry.startsWith(LAUNCHER)));
    return !war ? PLAIN : launched ? EXECUTABLE_WAR : WAR;
  }

  /** For an archive whose code is mostly in the archives that it holds. */
  static Packaging ofCollection(Archive archive) {
    if (nameOf(archive).matches(".*\\.[er]ar")
        || archive.has("META-INF/application.xml")
        || archive.has("META-INF/ra.xml")) {
      return ENTERPRISE;
    }
    return archive.has("AndroidManifest.xml") ? ANDROID : DISTRIBUTION;
  }

  static String nameOf(Archive archive) {
    return archive.place("").toString().toLowerCase(Locale.ROOT);
  }

  /** Whether its classes and libraries have their own folders, which its class loader reads. */
  public boolean hasFolders() {
    return !top.isEmpty();
  }

  public boolean isApplication() {
    return hasFolders() || this == QUARKUS;
  }

  boolean holds(String entry) {
    return hasFolders() && (entry.startsWith(classes()) || isLibrary(entry));
  }

  public String classes() {
    return top + "classes/";
  }

  private boolean isLibrary(String entry) {
    for (String folder : libraryFolders) {
      if (entry.startsWith(top + folder) && entry.endsWith(".jar")) {
        // A container does not look into subfolders.
        return this != WAR || entry.indexOf('/', (top + folder).length()) < 0;
      }
    }
    return false;
  }

  /** In search order: as stored, which an unpacked Spring Boot jar remembers in its index. */
  List<String> libraries(Archive archive) {
    List<String> libraries =
        new ArrayList<>(
            archive
                .names()
                .filter(this::isLibrary)
                .distinct()
                .limit(SearchPath.MAX_JARS + 1)
                .toList());
    String index = top + "classpath.idx";
    if (archive.isFolder() && archive.has(index)) {
      String text = new String(archive.readOrRefuse(index, Limit.MANIFEST), UTF_8);
      libraries.sort(Comparator.comparingInt(library -> text.indexOf('"' + library + '"')));
    }
    return libraries;
  }

  /** Whether what runs it can be expected to supply a class that the archive lacks. */
  public boolean hostMayHave(String name) {
    return switch (this) {
      case WAR, EXECUTABLE_WAR, ENTERPRISE -> OF_SERVER.matcher(name).matches();
      case ANDROID -> OF_ANDROID.matcher(name).matches();
      default -> false;
    };
  }
}
