package dev.spindle.hints.server;

import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.KnownOptions;
import dev.spindle.hints.mirror.BuildAnalysis;
import dev.spindle.hints.mirror.OwnedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One state of a record file. Nothing of it runs until {@link #analysis} is called. */
final class RecordedBuild {
  final Path file;

  /** The folder in which it was found. */
  final Path project;

  final FileTime written;
  final String text;
  final OwnedFiles owned;
  private final List<String> unknownOptions = new ArrayList<>();
  private volatile boolean trusted;
  private Optional<BuildAnalysis> analysis = Optional.empty();

  /** The text is read once, so that what is vouched for is what is used. */
  RecordedBuild(Path file, Path project, FileTime written) throws IOException {
    this.file = file;
    this.project = project;
    this.written = written;
    this.text = BuildRecord.textOf(file);
    this.owned =
        new OwnedFiles(
            KnownOptions.restrict(BuildRecord.parse(text, file), unknownOptions::add)
                .mapPaths(Uris::real));
  }

  List<String> unknownOptions() {
    return unknownOptions;
  }

  boolean isTrusted() {
    return trusted;
  }

  void trust() {
    trusted = true;
  }

  BuildAnalysis analysis(Path scratch) throws IOException {
    if (!trusted) {
      throw new IllegalStateException(file + " is not trusted");
    }
    if (analysis.isEmpty()) {
      analysis = Optional.of(new BuildAnalysis(owned.build(), scratch));
    }
    return analysis.get();
  }

  void close() throws IOException {
    Optional<BuildAnalysis> open = analysis;
    analysis = Optional.empty();
    if (open.isPresent()) {
      open.get().close();
    }
  }
}
