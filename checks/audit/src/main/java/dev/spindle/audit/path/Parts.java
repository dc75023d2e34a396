package dev.spindle.audit.path;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.Limit;
import dev.spindle.audit.archive.Subfolder;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.Names;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The code in an archive that a class path does not reach through its top: the archives in it, and
 * the folders in which packages start. It is found from the contents, so that no layout is special.
 */
public final class Parts {
  /** A jar in a war in an ear in a zip. */
  static final int MAX_DEPTH = 3;

  private static final Pattern OF_CODE = Pattern.compile("(?is).*\\.[jwea]ar");
  private static final Pattern OF_ANYTHING =
      Pattern.compile("(?i)\\.(zip|[a-su-z]ar|[hj]pi|esa|eba|nbm|amp|apk|kpm)");
  private static final Pattern IN_APPLICATION =
      Pattern.compile(
          "/(WEB|BOOT)-INF/(classes/.*\\.class|classes/META-INF/services/.*|lib/[^/]*\\.jar)$");
  private static final String SERVICES = "/" + ServiceFileFormat.FOLDER + "/";

  private final Archive archive;
  private final List<String> archives = new ArrayList<>();
  private final Map<String, List<String>> folders = new TreeMap<>();

  /** Folders whose place among packages is known, so that one class of each is enough to read. */
  private final Set<String> placed = new HashSet<>();

  private int topClasses;

  /** Looks at the files that no layout has claimed. */
  Parts(Archive archive, Predicate<String> unclaimed) {
    this.archive = archive;
    archive.names().filter(unclaimed).forEach(this::findFolder);
    archive.names().filter(unclaimed).forEach(this::sort);
    folders.values().removeIf(List::isEmpty);
  }

  /** Whether a file's name says that it holds classes. */
  static boolean promisesCode(String name) {
    return OF_CODE.matcher(name).matches();
  }

  public static boolean isNamedAsArchive(String name) {
    int dot = name.length() - ".jar".length();
    return dot >= 0
        && name.charAt(dot) == '.'
        && OF_ANYTHING.matcher(name.substring(dot)).matches();
  }

  public static boolean isArchive(Archive archive, String name) {
    if (!isNamedAsArchive(name)) {
      return false;
    }
    try {
      return promisesCode(name) || new String(archive.head(name, 2), ISO_8859_1).equals("PK");
    } catch (IOException reportedOnOpening) {
      return true;
    }
  }

  private void findFolder(String entry) {
    if (entry.startsWith("META-INF/versions/")) {
      return;
    }
    Matcher application = entry.contains("-INF/") ? IN_APPLICATION.matcher(entry) : null;
    if (application != null && application.find()) {
      addFolder(entry.substring(0, application.start() + 1));
    } else if (entry.contains(SERVICES)) {
      addFolder(entry.substring(0, entry.indexOf(SERVICES) + 1));
    } else if (entry.endsWith(".class")
        && entry.contains("/")
        && outermost(entry, placed).isEmpty()) {
      placeClass(entry);
    }
  }

  private void placeClass(String entry) {
    String file;
    try {
      file = Names.fileOf(new ClassBytes(archive.read(entry, Limit.CLASS_FILE)).name());
    } catch (IOException reportedByTheScan) {
      file = "";
    }
    if (!("/" + entry).endsWith("/" + file)) {
      placed.add(entry.substring(0, entry.lastIndexOf('/') + 1));
      return;
    }
    String start = entry.substring(0, entry.length() - file.length());
    placed.add(start + file.substring(0, file.indexOf('/') + 1));
    if (!start.isEmpty()) {
      addFolder(start);
    }
  }

  private void addFolder(String folder) {
    folders.putIfAbsent(folder, new ArrayList<>());
  }

  private void sort(String entry) {
    Optional<List<String>> folder = outermost(entry, folders.keySet()).map(folders::get);
    if (folder.isPresent()) {
      folder.get().add(entry);
    } else if (isArchive(archive, entry)) {
      archives.add(entry);
    } else if (entry.endsWith(".class")) {
      topClasses++;
    }
  }

  private static Optional<String> outermost(String entry, Set<String> folders) {
    for (int end = entry.indexOf('/');
        end >= 0 && !folders.isEmpty();
        end = entry.indexOf('/', end + 1)) {
      if (folders.contains(entry.substring(0, end + 1))) {
        return Optional.of(entry.substring(0, end + 1));
      }
    }
    return Optional.empty();
  }

  List<String> archives() {
    return archives.stream().distinct().sorted().toList();
  }

  List<Archive> folders() {
    return folders.entrySet().stream()
        .<Archive>map(folder -> new Subfolder(archive, folder.getKey(), folder.getValue()))
        .toList();
  }

  boolean isEmpty() {
    return archives.isEmpty() && folders.isEmpty();
  }

  /** Whether a file of the archive is in none of the parts. */
  boolean isAtTop(String entry) {
    return outermost(entry, folders.keySet()).isEmpty() && !isArchive(archive, entry);
  }

  int topClasses() {
    return topClasses;
  }

  /** Whether the parts hold more classes than this. */
  boolean outnumber(long classes) {
    ClassCount count = new ClassCount(classes);
    folders().forEach(count::add);
    archives.forEach(name -> count.addNested(archive, name));
    return count.isOver();
  }
}
