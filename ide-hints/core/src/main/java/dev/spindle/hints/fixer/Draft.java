package dev.spindle.hints.fixer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.hints.build.FileChange;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.RealPaths;
import dev.spindle.hints.mirror.Mirror;
import dev.spindle.project.OtherLanguages;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The user's files as the fixes so far have made them. They are the mirror's copies. */
final class Draft {
  /**
   * A file that a fix has touched.
   *
   * @param origin the user's file that it started as
   * @param original that file's bytes
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Edited(Path origin, byte[] original, List<String> titles) {}

  /** The state to go back to: each touched file's content, or none if it was not there. */
  private record Mark(Map<Path, Optional<byte[]>> contents, Map<Path, Edited> edited) {}

  private final Mirror mirror;
  private final Charset encoding;
  private final Path output;
  private final List<Path> projectFolders;
  private final Set<String> refusals = new LinkedHashSet<>();
  private Map<Path, Edited> edited = new TreeMap<>();
  private Mark mark = new Mark(new HashMap<>(), new TreeMap<>());

  Draft(Mirror mirror, Job job) {
    this.mirror = mirror;
    this.encoding = Charset.forName(job.record().encoding());
    this.output = Path.of(job.output());
    this.projectFolders = job.projectFolders().stream().map(Path::of).toList();
  }

  /** Not if reading and writing it in the build's encoding would change other bytes. */
  boolean canEdit(Path file) throws IOException {
    if (edited.containsKey(file)) {
      return true;
    }
    // The next build would undo a change in its own folder.
    if (!mirror.has(file) || file.startsWith(output) || !isInProject(file)) {
      return false;
    }
    byte[] bytes = Files.readAllBytes(file);
    return !OtherLanguages.isJava(file)
        || Arrays.equals(bytes, new String(bytes, encoding).getBytes(encoding));
  }

  boolean canCreate(Path file) {
    return !Files.exists(mirror.copyOf(file))
        && !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && !file.startsWith(output)
        && isInProject(file);
  }

  boolean canWrite(Path file, String text) {
    return !OtherLanguages.isJava(file) || encoding.newEncoder().canEncode(text);
  }

  /** A link is not moved, since a relative one would then lead elsewhere. */
  boolean canMove(Path file, Path destination) throws IOException {
    return !Files.exists(mirror.copyOf(destination))
        && !Files.exists(destination, LinkOption.NOFOLLOW_LINKS)
        && canEdit(file)
        && !Files.isSymbolicLink(file)
        && isInProject(destination);
  }

  private boolean isInProject(Path file) {
    boolean inside = projectFolders.stream().anyMatch(folder -> RealPaths.isInside(file, folder));
    if (!inside) {
      refusals.add(file + " is left alone, because its real path is outside the project");
    }
    return inside;
  }

  /** Why fixes were not applied to some files. */
  Set<String> refusals() {
    return refusals;
  }

  byte[] read(Path file) throws IOException {
    return bytesOf(mirror.copyOf(file));
  }

  /** A file that a fix is about to create has none. */
  private static byte[] bytesOf(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
  }

  Optional<String> textOf(Path file) {
    try {
      return Optional.of(new String(read(file), UTF_8));
    } catch (IOException notMirrored) {
      return Optional.empty();
    }
  }

  void write(Path file, byte[] content, List<String> titles) throws IOException {
    edited.put(file, with(file, titles));
    store(file, Optional.of(content));
  }

  void move(Path file, Path destination, String title) throws IOException {
    edited.put(destination, with(file, List.of(title)));
    edited.remove(file);
    store(destination, Optional.of(read(file)));
    store(file, Optional.empty());
  }

  private Edited with(Path file, List<String> titles) throws IOException {
    Edited earlier = edited.get(file);
    return earlier == null
        ? new Edited(file, bytesOf(file), titles)
        : new Edited(
            earlier.origin(),
            earlier.original(),
            Stream.concat(earlier.titles().stream(), titles.stream()).toList());
  }

  private void store(Path file, Optional<byte[]> content) throws IOException {
    Path copy = mirror.copyOf(file);
    if (!mark.contents().containsKey(file)) {
      mark.contents().put(file, Files.exists(copy) ? Optional.of(read(file)) : Optional.empty());
    }
    if (content.isPresent()) {
      Files.createDirectories(copy.resolveSibling(""));
      Files.write(copy, content.get());
    } else {
      Files.deleteIfExists(copy);
    }
  }

  /** Keeps what was done since the last call. */
  void keep() {
    mark = new Mark(new HashMap<>(), new TreeMap<>(edited));
  }

  /** Goes back to the last {@link #keep}. */
  void undo() throws IOException {
    for (Map.Entry<Path, Optional<byte[]>> file : Map.copyOf(mark.contents()).entrySet()) {
      store(file.getKey(), file.getValue());
    }
    edited = mark.edited();
    keep();
  }

  List<FileChange> changes() throws IOException {
    List<FileChange> changes = new ArrayList<>();
    for (Map.Entry<Path, Edited> file : edited.entrySet()) {
      byte[] content = read(file.getKey());
      changes.add(
          new FileChange(
              file.getValue().origin().toString(),
              file.getKey().toString(),
              new String(file.getValue().original(), ISO_8859_1),
              new String(
                  OtherLanguages.isJava(file.getKey())
                      ? new String(content, UTF_8).getBytes(encoding)
                      : content,
                  ISO_8859_1),
              file.getValue().titles()));
    }
    return changes;
  }
}
