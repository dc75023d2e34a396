package dev.spindle.audit.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The layouts in which one archive holds an application. */
public enum Packaging {
  PLAIN("", List.of()),
  SPRING_BOOT("BOOT-INF/", List.of("lib/")),
  WAR("WEB-INF/", List.of("lib/")),
  /** A war that Spring Boot's launcher starts, which brings its container along. */
  EXECUTABLE_WAR("WEB-INF/", List.of("lib/", "lib-provided/"));

  private static final String LAUNCHER = "org/springframework/boot/loader/";

  private final String top;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> libraryFolders;

  Packaging(String top, List<String> libraryFolders) {
    this.top = top;
    this.libraryFolders = libraryFolders;
  }

  /** Unless {@code thorough}, a jar is taken at its manifest's word, which saves listing it. */
  static Packaging of(Archive archive, Map<String, String> manifest, boolean thorough) {
    String name = archive.place("").toString().toLowerCase(Locale.ROOT);
    boolean launched = manifest.containsKey("Start-Class");
    if (!thorough && !launched && name.endsWith(".jar")) {
      return PLAIN;
    }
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

  private boolean holds(String entry) {
    return entry.startsWith(classes()) || isLibrary(entry);
  }

  String classes() {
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

  /** Whether a servlet container supplies classes that the archive lacks. */
  public boolean isDeployed() {
    return this == WAR || this == EXECUTABLE_WAR;
  }
}
