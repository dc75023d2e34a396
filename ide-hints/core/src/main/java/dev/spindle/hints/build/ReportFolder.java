package dev.spindle.hints.build;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.spindle.hints.BuildRecord;
import dev.spindle.sarif.Sarif;
import dev.spindle.sarif.SarifLog;
import dev.spindle.sarif.WholeFile;
import dev.spindle.servicefiles.Listing;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A folder of reports. Each compilation keeps a record and its own results there, and the report is
 * put together from all of them, so none overwrites another.
 */
public record ReportFolder(Path dir) {
  private static final String TOOL = "Spindle";
  private static final String RESULTS = ".results.json";

  /** Makes a compilation's record, given the one that it left last time. */
  public interface Recorder {
    BuildRecord record(Optional<BuildRecord> earlier) throws IOException;
  }

  /** Makes a compilation's share of the report, given its record. */
  public interface Reporter {
    JsonObject run(BuildRecord build) throws IOException;
  }

  private static String nameOf(String compilation) {
    return Path.of(compilation).getFileName() + "-" + Sarif.digest(compilation).substring(0, 8);
  }

  /**
   * Whether an editor would ask about a compilation's record, and writing it again would end that.
   */
  public boolean lacksStamp(String compilation) {
    Path recordFile = parts().resolve(nameOf(compilation) + BuildRecord.SUFFIX);
    Stamps stamps = Stamps.ofThisUser();
    try {
      return !stamps.vouchFor(recordFile, BuildRecord.textOf(recordFile)) && stamps.canStamp();
    } catch (IOException missing) {
      return true;
    }
  }

  public Path report() {
    return dir.resolve("spindle.sarif");
  }

  private Path parts() {
    return dir.resolve("compilations");
  }

  /**
   * {@code compilation} tells it from the others: the path of its output, perhaps with a suffix.
   */
  public void update(String compilation, Recorder recorder, Reporter reporter) throws IOException {
    Path parts = Files.createDirectories(parts());
    String name = nameOf(compilation);
    Path lock = parts.resolve("lock");
    // A file lock only keeps other processes out. The modules of a parallel build share a JVM, but
    // not this class, so they meet on an interned string.
    synchronized (lock.toString().intern()) {
      try (FileChannel channel =
          FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        channel.lock();
        Path recordFile = parts.resolve(name + BuildRecord.SUFFIX);
        BuildRecord build = recorder.record(readIfSound(recordFile));
        String text = build.toJson();
        // The stamp comes first, or an editor could ask about the user's own record.
        Stamps.ofThisUser().stamp(recordFile, text);
        WholeFile.replace(recordFile, text);
        WholeFile.replace(parts.resolve(name + RESULTS), reporter.run(build).toString());
        WholeFile.replace(report(), SarifLog.merge(TOOL, currentRuns(parts)));
      }
    }
  }

  /**
   * Makes the report one of several folders' results, and says what else kept it from being whole.
   */
  public void gather(List<ReportFolder> folders, List<String> obstacles) throws IOException {
    List<JsonObject> runs = new ArrayList<>();
    for (ReportFolder folder : folders) {
      runs.addAll(currentRuns(folder.parts()));
    }
    if (!obstacles.isEmpty()) {
      runs.add(SarifLog.run(List.of(), List.of(), obstacles));
    }
    Files.createDirectories(dir);
    WholeFile.replace(report(), SarifLog.merge(TOOL, runs));
  }

  /** The same, unless the last report was whole and no result has {@code changed} since. */
  public void gatherIfOutdated(List<ReportFolder> folders, List<String> obstacles, boolean changed)
      throws IOException {
    Path incomplete = dir.resolve("incomplete");
    if (Files.deleteIfExists(incomplete)
        || !obstacles.isEmpty()
        || (folders.size() > 1 && (changed || !Files.exists(report())))) {
      gather(folders, obstacles);
      if (!obstacles.isEmpty()) {
        Files.write(incomplete, obstacles);
      }
    }
  }

  /** The results of each compilation whose sources still exist. */
  private static List<JsonObject> currentRuns(Path parts) throws IOException {
    List<JsonObject> runs = new ArrayList<>();
    for (Path results : Listing.of(parts)) {
      if (!results.toString().endsWith(RESULTS)) {
        continue;
      }
      Path recordFile =
          results.resolveSibling(
              String.valueOf(results.getFileName()).replace(RESULTS, BuildRecord.SUFFIX));
      if (readIfSound(recordFile).filter(ReportFolder::isObsolete).isPresent()) {
        Files.delete(recordFile);
        Files.delete(results);
      } else {
        runs.add(readRun(results));
      }
    }
    return runs;
  }

  private static boolean isObsolete(BuildRecord build) {
    return !build.roots().isEmpty() && build.roots().stream().noneMatch(Files::exists);
  }

  private static JsonObject readRun(Path file) throws IOException {
    try {
      return SarifLog.requireRun(JsonParser.parseString(Files.readString(file)));
    } catch (JsonParseException e) {
      throw new IOException(file + " is damaged; delete it", e);
    }
  }

  private static Optional<BuildRecord> readIfSound(Path file) {
    try {
      return Optional.of(BuildRecord.read(file));
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }
}
