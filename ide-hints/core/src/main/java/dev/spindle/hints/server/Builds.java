package dev.spindle.hints.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.analysis.BuildAnalysis;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The recorded builds in the workspace, and an analysis for each that has had a file open. */
final class Builds {
  private static final String NO_RECORD =
      "Spindle has no record of how this project is compiled. With spindle-maven-plugin, run \"mvn test-compile\" once."
          + " Otherwise put spindle-ide-hints on the processor path, add"
          + " -Xplugin:\"SpindleHints dir=target/spindle\" beside -Xplugin:ErrorProne, and compile from clean.";
  private static final List<String> PROJECT_MARKERS =
      List.of("pom.xml", "build.gradle", "build.gradle.kts", ".git");
  private static final int MAX_DEPTH = 12;
  private static final int SEARCH_BACKOFF = 20;

  private final Path scratch;
  private final Client client;
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();
  private final Map<Path, Known> byRecordFile = new ConcurrentHashMap<>();
  private final Set<Path> active = new HashSet<>();
  private final Set<Path> searchedFor = new HashSet<>();

  private long nextSearchNanos = System.nanoTime();

  private record Known(FileTime written, Optional<BuildAnalysis> analysis) {}

  Builds(Path scratch, Client client) {
    this.scratch = scratch;
    this.client = client;
  }

  void addFolder(Path folder) {
    folders.add(folder);
  }

  void removeFolder(Path folder) {
    folders.remove(folder);
  }

  /** The encoding in which the build reads a file. */
  Charset encodingOf(Path file) {
    return file.toString().endsWith(".java")
        ? analysesOf(file)
            .findFirst()
            .map(analysis -> Charset.forName(analysis.build().encoding()))
            .orElse(UTF_8)
        : UTF_8;
  }

  /**
   * The analyses to keep current. With {@code atLeisure}, it looks again for records that are
   * missing.
   */
  List<BuildAnalysis> covering(Set<Path> openFiles, boolean atLeisure) {
    byRecordFile.keySet().forEach(this::load);
    searchedFor.retainAll(openFiles);
    List<Path> orphans =
        openFiles.stream()
            .filter(
                file -> file.toString().endsWith(".java") || file.toString().contains("META-INF"))
            .filter(this::isOrphan)
            .toList();
    if (searchedFor.addAll(orphans)
        || (atLeisure && !orphans.isEmpty() && System.nanoTime() - nextSearchNanos > 0)) {
      long start = System.nanoTime();
      orphans.stream().flatMap(this::foldersToSearch).distinct().forEach(this::search);
      // However large the workspace, searching it again and again takes a small share of the time.
      nextSearchNanos = start + SEARCH_BACKOFF * (System.nanoTime() - start);
      if (orphans.stream().anyMatch(this::isOrphan)) {
        client.warnOnce(NO_RECORD);
      }
    }
    // Where two builds share sources, the one that ran last speaks for them.
    for (Path file : openFiles) {
      byRecordFile.entrySet().stream()
          .filter(
              entry ->
                  entry.getValue().analysis().filter(analysis -> analysis.covers(file)).isPresent())
          .max(Comparator.comparing(entry -> entry.getValue().written()))
          .ifPresent(entry -> activate(entry.getKey(), file));
    }
    return active.stream().sorted().flatMap(recordFile -> analysisOf(recordFile).stream()).toList();
  }

  private void activate(Path recordFile, Path file) {
    active.removeIf(
        other -> analysisOf(other).filter(analysis -> analysis.covers(file)).isPresent());
    active.add(recordFile);
  }

  private Optional<BuildAnalysis> analysisOf(Path recordFile) {
    return Optional.ofNullable(byRecordFile.get(recordFile)).flatMap(Known::analysis);
  }

  private Stream<BuildAnalysis> analysesOf(Path file) {
    return byRecordFile.values().stream()
        .flatMap(known -> known.analysis().stream())
        .filter(analysis -> analysis.covers(file));
  }

  /** Whether no known build compiles or generates the file. */
  private boolean isOrphan(Path file) {
    return analysesOf(file).findAny().isEmpty()
        && byRecordFile.values().stream()
            .flatMap(known -> known.analysis().stream())
            .map(analysis -> analysis.build().sourceOutput())
            .noneMatch(generated -> !generated.isEmpty() && file.startsWith(generated));
  }

  /** An editor that names no workspace gets the project around the file. */
  private Stream<Path> foldersToSearch(Path file) {
    return folders.stream().anyMatch(file::startsWith)
        ? folders.stream()
        : Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
            .filter(folder -> PROJECT_MARKERS.stream().map(folder::resolve).anyMatch(Files::exists))
            .limit(1);
  }

  private void search(Path start) {
    try {
      Files.walkFileTree(
          start,
          Set.of(),
          MAX_DEPTH,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              return folder.endsWith(".git") || folder.endsWith("node_modules")
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (file.toString().endsWith(BuildRecord.SUFFIX)) {
                load(file);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      client.warnOnce("Spindle cannot search " + start + ": " + e);
    }
  }

  /** Starts afresh after every build, since its dependencies may have changed with it. */
  private void load(Path recordFile) {
    FileTime written;
    try {
      written = Files.getLastModifiedTime(recordFile);
    } catch (IOException cleaned) {
      // What is known serves until the next build.
      return;
    }
    Known earlier = byRecordFile.get(recordFile);
    if (earlier != null && earlier.written().equals(written)) {
      return;
    }
    Optional<BuildAnalysis> analysis = Optional.empty();
    try {
      if (earlier != null && earlier.analysis().isPresent()) {
        earlier.analysis().get().close();
      }
      analysis =
          Optional.of(
              new BuildAnalysis(BuildRecord.read(recordFile).mapPaths(Documents::real), scratch));
    } catch (IOException | RuntimeException e) {
      client.warnOnce("Spindle cannot use a recorded build: " + e.getMessage());
    }
    byRecordFile.put(recordFile, new Known(written, analysis));
  }
}
