package dev.spindle.audit.application;

import dev.spindle.audit.archive.Place;
import dev.spindle.audit.path.ClassCount;
import dev.spindle.audit.path.Gap;
import dev.spindle.audit.path.TarFiles;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * What an audit has read, and what not.
 *
 * @param jars folders too
 * @param providers the classes that are registered, each once for each of its services
 * @param gaps what keeps the audit from calling the application clean
 * @param unread what was passed over, and does not
 */
public record Coverage(int jars, int services, int providers, List<Gap> gaps, List<Gap> unread) {
  private static final int MAX_NAMED = 5;
  private static final byte[] CLASS_MAGIC = {(byte) 0xCA, (byte) 0xFE, (byte) 0xBA, (byte) 0xBE};

  /** The first {@code ofOwn} jars are those that the user's own path unfolded into. */
  public static Coverage of(List<Jar> jars, int ofOwn, List<Gap> gaps) {
    Map<String, Set<String>> registered = new HashMap<>();
    for (Jar jar : jars) {
      BiConsumer<String, List<String>> add =
          (service, names) ->
              registered.computeIfAbsent(service, unused -> new HashSet<>()).addAll(names);
      jar.serviceFiles().forEach((service, file) -> add.accept(service, file.entries()));
      jar.descriptor().ifPresent(module -> module.provides().forEach(add));
    }
    List<Gap> allGaps = new ArrayList<>(gaps);
    List<Gap> unread = new ArrayList<>();
    // A jar in a class folder may be on the path in its own right.
    Set<Place> opened =
        jars.stream().map(jar -> absolute(jar.root().place())).collect(Collectors.toSet());
    jars.forEach(
        jar ->
            jar.unopened.removeIf(
                name -> opened.contains(absolute(jar.root().archive().place(name)))));
    boolean mostlyUnread = isMostlyUnread(jars.subList(0, ofOwn));
    for (int i = 0; i < jars.size(); i++) {
      boolean counts = mostlyUnread && i < ofOwn;
      unopenedIn(jars.get(i), counts).ifPresent((counts ? allGaps : unread)::add);
      disguisedIn(jars.get(i)).ifPresent(unread::add);
    }
    return new Coverage(
        (int) jars.stream().map(jar -> jar.root().archive()).distinct().count(),
        registered.size(),
        registered.values().stream().mapToInt(Set::size).sum(),
        allGaps,
        unread);
  }

  public Coverage with(List<Gap> otherGaps, List<Gap> otherUnread) {
    return new Coverage(jars, services, providers, otherGaps, otherUnread);
  }

  private static Place absolute(Place place) {
    return new Place(place.file().toAbsolutePath().normalize(), place.entry(), 0);
  }

  private static boolean isMostlyUnread(List<Jar> jars) {
    ClassCount count = new ClassCount(jars.stream().mapToLong(jar -> jar.classCount).sum());
    for (Jar jar : jars) {
      jar.unopened.forEach(name -> count.addNested(jar.root().archive(), name));
    }
    return count.isOver();
  }

  private static Optional<Gap> unopenedIn(Jar jar, boolean most) {
    // A zip file is mostly data.
    List<String> names =
        jar.unopened.stream()
            .filter(name -> most || !name.endsWith(".zip") || hasClass(jar, name))
            .toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Gap(
            jar.root(),
            jar.root().archive().place(""),
            "%s%s in it %s not read, since the JVM does not look there%s"
                .formatted(
                    String.join(", ", names.subList(0, Math.min(MAX_NAMED, names.size()))),
                    names.size() > MAX_NAMED
                        ? " and %d more".formatted(names.size() - MAX_NAMED)
                        : "",
                    names.size() == 1 ? "was" : "were",
                    most
                        ? ", and most of the code is there. "
                            + (names.stream().anyMatch(TarFiles::isNamedAsOne)
                                ? "Unpack it first"
                                : "Depend on plain jars, or audit this one by itself")
                        : "")));
  }

  private static boolean hasClass(Jar jar, String nested) {
    ClassCount count = new ClassCount(0);
    count.addNested(jar.root().archive(), nested);
    return count.isOver();
  }

  /**
   * Java agents hide their classes from the JVM under another ending, beside their service files.
   */
  private static Optional<Gap> disguisedIn(Jar jar) {
    for (Map.Entry<String, ServiceFile> stray : jar.strayFiles().entrySet()) {
      int end = stray.getKey().indexOf("/" + ServiceFileFormat.FOLDER);
      if (end > 0 && !stray.getValue().lines().isEmpty()) {
        String folder = stray.getKey().substring(0, end + 1);
        String start = folder + stray.getValue().entries().get(0).replace('.', '/') + ".";
        return jar.root()
            .entries()
            .filter(
                entry ->
                    entry.startsWith(start) && !entry.endsWith(".class") && isClassFile(jar, entry))
            .findFirst()
            .map(
                entry ->
                    new Gap(
                        jar.root(),
                        jar.root().archive().place(folder),
                        "its classes end in .%s and were not read, since only a class loader of the jar's own finds them"
                            .formatted(entry.substring(start.length()))));
      }
    }
    return Optional.empty();
  }

  private static boolean isClassFile(Jar jar, String entry) {
    try {
      return Arrays.equals(jar.root().archive().head(entry, CLASS_MAGIC.length), CLASS_MAGIC);
    } catch (IOException damaged) {
      return false;
    }
  }
}
