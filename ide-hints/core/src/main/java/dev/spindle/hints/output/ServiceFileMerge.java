package dev.spindle.hints.output;

import dev.spindle.generator.registry.Entry;
import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.hints.build.BuildState;
import dev.spindle.servicefiles.Listing;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Makes each service file that has or had generated entries right, and only reads the others. A
 * build tool copies a hand-written file over the generated entries, passes over one that is older
 * than the output, leaves one that was deleted, and deletes both kinds before it compiles again. A
 * second run changes nothing.
 */
public final class ServiceFileMerge {
  private static final String NEEDS_COMPILATION = "needs compilation";

  private final OutputLayout layout;
  private final SourceFiles sources;
  private final BuildState state;
  private final EntryOrigins origins;
  private final StaleFiles stale;
  private final boolean justCompiled;
  private final Map<String, List<Entry>> ledger = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();
  private boolean needsCompilation;

  /**
   * What a merge could not put right.
   *
   * @param needsCompilation whether entries are missing that only a compilation brings back: those
   *     of another processor, or those of a file that Spindle may not write
   */
  public record Result(List<String> warnings, boolean needsCompilation) {}

  /**
   * Prepares one run.
   *
   * @param justCompiled whether a compiler has run since the last merge. If none has, a change in
   *     the output is that of a step that copies or edits resources
   */
  public ServiceFileMerge(
      OutputLayout layout, SourceFiles sources, BuildState state, boolean justCompiled) {
    this.layout = layout;
    this.sources = sources;
    this.state = state;
    this.origins = new EntryOrigins(layout, sources, state);
    this.stale = new StaleFiles(layout, sources.roots(), state);
    this.justCompiled = justCompiled;
  }

  /** Whether an earlier merge has met generated entries. */
  public static boolean hasGenerated(BuildState state) {
    return !FileHistory.generatedIn(state).isEmpty();
  }

  /**
   * Deletes a packager's copies of the generated service files that are gone. It would keep them.
   */
  public static void removeCopiesIn(Path classes, OutputLayout layout, BuildState state)
      throws IOException {
    for (String name : FileHistory.removedIn(state)) {
      Path copy = classes.resolve(ServiceFileFormat.FOLDER).resolve(name);
      ServiceText text = ServiceText.read(copy).orElse(ServiceText.EMPTY);
      if (!text.generated().isEmpty() && layout.allowsWriting(copy)) {
        Files.delete(copy);
      }
    }
  }

  public Result run() throws IOException {
    layout.deleteCopyOfLedger();
    for (Path folder : layout.generated()) {
      for (Entry entry : GeneratedEntries.ledgerIn(folder)) {
        ledger.computeIfAbsent(entry.service(), unused -> new ArrayList<>()).add(entry);
      }
    }
    Set<String> names = new TreeSet<>(ledger.keySet());
    names.addAll(FileHistory.generatedIn(state));
    names.addAll(FileHistory.handWrittenIn(state));
    Listing.of(layout.services()).forEach(file -> names.add(String.valueOf(file.getFileName())));
    for (String name : names) {
      merge(layout.services().resolve(name), new FileHistory(state, name));
    }
    // The merge that finds a loss is seldom the one just before the compiler.
    needsCompilation |= !justCompiled && state.holds(NEEDS_COMPILATION, "true");
    state.put(
        NEEDS_COMPILATION, Optional.of("true").filter(unused -> needsCompilation && !justCompiled));
    state.save();
    return new Result(warnings, needsCompilation);
  }

  private void merge(Path file, FileHistory history) throws IOException {
    Optional<ServiceText> found = ServiceText.read(file);
    Optional<ServiceText> source = sourceOf(history);
    boolean isOurs = ledger.containsKey(history.name()) || history.time().isPresent();
    Optional<String> staleness =
        isOurs ? Optional.empty() : stale.ofCopy(file, found, source, history);
    if (staleness.isPresent()) {
      warnings.add(staleness.get());
      return;
    }
    ServiceText text = found.orElse(ServiceText.EMPTY);
    boolean copied =
        !justCompiled
            && found.isPresent()
            && !found.equals(history.left())
            && (source.isPresent() || layout.isFromThisBuild(file))
            && (text.generated().isEmpty() || source.equals(history.source()));
    ServiceText copy = copied ? text.withoutGenerated() : uncopied(source, history);
    Optional<ServiceText> left = found;
    if (isOurs) {
      List<Entry> generated = generatedEntries(text, history);
      ServiceText rest =
          copied ? copy : withHandWritten(text.withoutGenerated(), history.copy(), copy);
      // Another processor drops the marker. An entry that stayed below it would outlive its
      // annotation.
      Set<String> echoes = providersOf(generated);
      echoes.removeAll(copy.entries());
      ServiceText merged = rest.without(echoes).below(generated);
      noteLosses(merged, history);
      left =
          write(
              file,
              found,
              Optional.of(merged).filter(all -> !all.raw().isEmpty() || source.isPresent()),
              history);
    }
    history.noteHandWritten(source, copy);
    history.noteLeft(left);
    warnings.addAll(stale.ofClasses(file, copy));
  }

  private Optional<ServiceText> sourceOf(FileHistory history) throws IOException {
    if (sources.handWritten().isEmpty()) {
      return history.source();
    }
    Path file = sources.handWritten().get().get(history.name());
    return file == null ? Optional.empty() : ServiceText.read(file);
  }

  /** The hand-written part of a file that the build has not copied since the last merge. */
  private static ServiceText uncopied(Optional<ServiceText> source, FileHistory history) {
    return source.equals(history.source()) || source.filter(ServiceText::isTemplate).isPresent()
        ? history.copy()
        : source.orElse(ServiceText.EMPTY);
  }

  /** Puts the hand-written part in place of the earlier one, and keeps what others have added. */
  private static ServiceText withHandWritten(
      ServiceText rest, ServiceText earlier, ServiceText now) {
    if (now.equals(earlier) && !rest.raw().isEmpty() && rest.entries().containsAll(now.entries())) {
      return rest;
    }
    Set<String> handWritten = new HashSet<>(Set.of(""));
    handWritten.addAll(earlier.entries());
    handWritten.addAll(now.entries());
    return now.followedBy(rest.without(handWritten));
  }

  /** A later execution of the compiler deletes the ledger, so the file has to speak too. */
  private List<Entry> generatedEntries(ServiceText found, FileHistory history) throws IOException {
    Set<String> listed = providersOf(found.generated());
    boolean onlyLastMergeKnows = listed.isEmpty() && ledger.isEmpty() && !justCompiled;
    Map<String, Entry> candidates = new TreeMap<>();
    (onlyLastMergeKnows ? history.left().orElse(ServiceText.EMPTY) : found)
        .generated()
        .forEach(entry -> candidates.put(entry.provider(), entry));
    ledger
        .getOrDefault(history.name(), List.of())
        .forEach(entry -> candidates.put(entry.provider(), entry));
    List<Entry> current = new ArrayList<>();
    for (Entry entry : candidates.values()) {
      // javac itself stops at the entry of a processor whose class a failed build has deleted.
      if (origins.isCurrent(entry)
          && (listed.contains(entry.provider())
              || Files.exists(layout.classFile(entry.provider())))) {
        current.add(entry);
      }
    }
    return current;
  }

  private void noteLosses(ServiceText merged, FileHistory history) {
    Set<String> lost = history.left().orElse(ServiceText.EMPTY).withoutGenerated().entries();
    lost.removeAll(history.source().orElse(ServiceText.EMPTY).entries());
    needsCompilation |= !merged.entries().containsAll(lost);
  }

  /** Returns what the file then holds. */
  private Optional<ServiceText> write(
      Path file, Optional<ServiceText> found, Optional<ServiceText> wanted, FileHistory history)
      throws IOException {
    if (!wanted.equals(found)) {
      if (!layout.allowsWriting(layout.services())) {
        warnings.add(
            "Spindle has not merged the generated and the hand-written entries of %s, because that is outside the build folder or behind a link"
                .formatted(file));
        needsCompilation = true;
        return found;
      }
      // The file itself may be a link, as some versions of Maven copy one.
      layout.delete(file);
      if (wanted.isPresent()) {
        Files.createDirectories(layout.services());
        Files.write(file, wanted.get().bytes());
        // Or each build would package and check again, since some copy the resources every time.
        if (wanted.equals(history.left()) && history.time().isPresent()) {
          Files.setLastModifiedTime(file, history.time().get());
        }
      }
    }
    history.noteTime(wanted.isPresent() ? Files.getLastModifiedTime(file) : FileTime.fromMillis(0));
    return wanted;
  }

  private static Set<String> providersOf(List<Entry> entries) {
    return entries.stream().map(Entry::provider).collect(Collectors.toCollection(HashSet::new));
  }
}
