package dev.spindle.hints.build;

import dev.spindle.servicefiles.Listing;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Shortens the start of a worker by class-data sharing. The first worker lists its classes, the
 * second has them archived beside it, and later ones map the archive. So a machine that builds only
 * once pays nothing. Another JVM archives, since some options would make the worker's fail at that.
 */
final class ClassDataArchive {
  /** Such options say that the user has settled the matter, or would disturb the archiving. */
  private static final Pattern OWN_CHOICE = Pattern.compile("(?i)share|agent|jdwp|aot");

  private static final int FILES_KEPT = 8;
  private static final int SECONDS_TO_ARCHIVE = 30;

  /** Above this, the archiver was stopped with its build, and another may succeed. */
  private static final int STATUS_OF_SIGNALS = 128;

  private final List<String> command;
  private final Path list;
  private final Path folder;
  private final String name;
  private @Nullable Path draft;
  private @Nullable Process archiver;

  private ClassDataArchive(List<String> command, Path folder, String name) {
    this.command = command;
    this.list = folder.resolve(name + ".list");
    this.folder = folder;
    this.name = name;
  }

  /**
   * None where it cannot be had.
   *
   * @param command the worker's, up to its main class
   * @param options all that the user gives the JVM, also through the environment
   */
  static Optional<ClassDataArchive> of(
      Path home, List<String> command, List<String> options, List<Path> classPath) {
    // The JVM would take those for a second archive and for a placeholder.
    if (home.toString().contains(File.pathSeparator)
        || home.toString().contains("%")
        || options.stream().anyMatch(OWN_CHOICE.asPredicate())) {
      return Optional.empty();
    }
    try {
      Fingerprint key =
          new Fingerprint().add(command + " " + options).add(FileTree.of(Path.of(command.get(0))));
      for (Path entry : classPath) {
        if (!Files.isRegularFile(entry)) {
          return Optional.empty();
        }
        key.add(FileTree.of(entry));
      }
      return Optional.of(new ClassDataArchive(command, home.resolve("class-data"), key.text()));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** Takes the next step, and returns the options for a worker that is about to start. */
  List<String> begin() {
    try {
      Optional<Path> archive = wholeArchive();
      if (archive.isPresent()) {
        archive.get().toFile().setLastModified(System.currentTimeMillis());
        // An empty one records that this JVM cannot make any.
        return Files.size(archive.get()) == 0
            ? List.of()
            : List.of("-XX:SharedArchiveFile=" + archive.get(), "-XX:+VerifySharedSpaces");
      }
      Files.createDirectories(folder);
      draft = Files.createTempFile(folder, "draft", "");
      if (!Files.exists(list)) {
        return List.of("-XX:DumpLoadedClassList=" + draft);
      }
      List<String> dump = new ArrayList<>(command);
      dump.addAll(
          List.of(
              "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + draft));
      archiver =
          new ProcessBuilder(dump)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException readOnlyHome) {
      // The worker then starts as any JVM does.
    }
    return List.of();
  }

  private Optional<Path> wholeArchive() {
    return Listing.of(folder).stream()
        .filter(file -> file.equals(archiveOf(file.toFile().length())))
        .findFirst();
  }

  /** The name has the size, since JDK 17 crashes on an archive that was cut short. */
  private Path archiveOf(long size) {
    return folder.resolve(name + "-" + size + ".jsa");
  }

  /**
   * For when the worker has ended. Only one that {@code hasChecked} has loaded what others need.
   */
  void end(boolean hasChecked) throws InterruptedException {
    if (draft == null) {
      return;
    }
    try {
      if (archiver != null) {
        boolean ended = archiver.waitFor(SECONDS_TO_ARCHIVE, TimeUnit.SECONDS);
        if (ended && archiver.exitValue() > STATUS_OF_SIGNALS) {
          return;
        }
        if (ended && archiver.exitValue() == 0) {
          Files.move(draft, archiveOf(Files.size(draft)), StandardCopyOption.ATOMIC_MOVE);
        } else if (wholeArchive().isEmpty()) {
          Files.createFile(archiveOf(0));
        }
        Files.deleteIfExists(list);
      } else if (hasChecked && Files.size(draft) > 0) {
        // The worker was stopped, perhaps in the middle of a line.
        String names = Files.readString(draft);
        Files.writeString(draft, names.substring(0, names.lastIndexOf('\n') + 1));
        Files.move(draft, list, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException takenByAnotherBuild) {
      // The next build tries again.
    } finally {
      if (archiver != null) {
        archiver.destroyForcibly();
      }
      delete(draft);
    }
    deleteLeastUsed();
  }

  private void deleteLeastUsed() {
    Map<Path, Long> times =
        Listing.of(folder).stream()
            .filter(file -> String.valueOf(file.getFileName()).matches(".*\\.(jsa|list)|draft\\d+"))
            .collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    times.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .skip(FILES_KEPT)
        .forEach(file -> delete(file.getKey()));
  }

  /** The JVM leaves an archive read-only, which on Windows keeps Files from deleting it. */
  private static void delete(Path file) {
    file.toFile().delete();
  }
}
