package dev.spindle.hints.mirror;

import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.FlagsFiles;
import dev.spindle.hints.Hint;
import dev.spindle.hints.build.Scratch;
import dev.spindle.hints.javac.CheckRunner;
import dev.spindle.hints.javac.JarCopies;
import dev.spindle.hints.javac.ProjectProcessors;
import dev.spindle.project.OtherLanguages;
import dev.spindle.project.SourceLayout;
import dev.spindle.servicefiles.Listing;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.VersionedOutput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps the hints of one recorded build current. An edit gets a quick pass, over the edited files
 * and those that share a service with them, against the classes of the last full pass. A full pass
 * follows when there is time, since only that sees everything that the build would.
 */
public final class BuildAnalysis implements Closeable {
  /** Beyond this many edited files, a quick pass is no longer quick. */
  private static final int MAX_EDITED = 100;

  private final BuildRecord build;
  private final Path scratch;
  private final Mirror mirror;
  private final Pass pass;

  /** The files that differ from the classes of the last sound full pass. */
  private final Set<Path> edited = new HashSet<>();

  private final Set<Path> unparsable = new HashSet<>();
  private final Map<Path, Set<String>> services = new HashMap<>();
  private Optional<Path> output = Optional.empty();
  private List<Hint> hints = List.of();
  private boolean outdated = true;
  private boolean needsFullPass = true;
  private boolean wantsFullPass;

  public BuildAnalysis(BuildRecord build, Path scratchParent) throws IOException {
    this.build = build;
    CheckRunner checks = new CheckRunner(errorProneFlags(build));
    ProjectProcessors processors =
        ProjectProcessors.ofCopies(build, new JarCopies(scratchParent.resolve("jars")));
    this.scratch = Files.createTempDirectory(scratchParent, "build");
    this.mirror = new Mirror(build, scratch.resolve("sources"));
    this.pass = new Pass(build, mirror, processors, checks);
  }

  /** An older record names a file of flags, but not the folder in which javac ran. */
  private static List<String> errorProneFlags(BuildRecord build) {
    return FlagsFiles.expand(
        build.errorProne(),
        Stream.iterate(Path.of(build.classOutput()), Objects::nonNull, Path::getParent).toList());
  }

  public List<Hint> hints() {
    return hints;
  }

  /**
   * Catches up with the disk and the editor. With {@code atLeisure}, it also runs the full pass
   * that earlier quick ones have left to do.
   *
   * @throws CancellationException if it was cancelled, in which case the next call makes up for it
   */
  public void update(Map<Path, String> unsaved, boolean atLeisure, BooleanSupplier cancelled)
      throws IOException {
    Set<Path> changed = mirror.sync(unsaved);
    for (Path file : changed) {
      outdated = true;
      edited.add(file);
      needsFullPass |=
          !OtherLanguages.isJava(file) || !mirror.has(file) || file.endsWith("module-info.java");
    }
    unparsable.removeAll(changed);
    unparsable.addAll(
        pass.unparsable(
            changed.stream()
                .filter(file -> OtherLanguages.isJava(file) && mirror.has(file))
                .toList()));
    try {
      if (outdated && !needsFullPass && output.isPresent() && edited.size() <= MAX_EDITED) {
        quickPass(output.get(), cancelled);
      } else if (outdated || (atLeisure && wantsFullPass)) {
        // The first is never cancelled, or steady typing would keep it from ever ending.
        fullPass(services.isEmpty() ? () -> false : cancelled);
      }
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      // Trying again is pointless until something changes.
      hints = List.of();
      outdated = false;
      wantsFullPass = false;
      needsFullPass = true;
      throw e;
    }
  }

  private Pass.Result run(
      Collection<Path> files, Path folder, boolean writeClasses, BooleanSupplier cancelled)
      throws IOException {
    // Without its declaration, a module's sources would be judged as something that they are not.
    boolean hopeless = unparsable.stream().anyMatch(file -> file.endsWith("module-info.java"));
    Pass.Result result =
        pass.run(
            files.stream().filter(file -> !hopeless && !unparsable.contains(file)).toList(),
            classesIn(folder),
            folder.resolve("generated"),
            writeClasses,
            cancelled);
    return new Pass.Result(
        result.hints(),
        result.services(),
        result.sound() && unparsable.isEmpty(),
        result.errors(),
        result.unchecked(),
        result.unmigrated());
  }

  private void fullPass(BooleanSupplier cancelled) throws IOException {
    Path fresh = Files.createTempDirectory(scratch, "output");
    Optional<Path> obsolete = Optional.of(fresh);
    try {
      copyBase(fresh);
      copyOutputOnlyFiles(classesIn(fresh));
      Pass.Result result = run(mirror.sources(), fresh, unparsable.isEmpty(), cancelled);
      hints = result.hints();
      services.putAll(result.services());
      services.keySet().removeIf(file -> !mirror.has(file));
      if (result.sound()) {
        obsolete = output;
        output = Optional.of(fresh);
        edited.clear();
        needsFullPass = false;
      }
      outdated = false;
      wantsFullPass = false;
    } finally {
      obsolete.ifPresent(Scratch::delete);
    }
  }

  /** The checks tell tests, and the parts of a multi-release jar, by the output's name. */
  private Path classesIn(Path folder) {
    Path real = Path.of(build.classOutput());
    Path top = VersionedOutput.of(real).map(VersionedOutput::base).orElse(real);
    return folder
        .resolve("classes")
        .resolve(Objects.requireNonNullElse(top.getParent(), top).relativize(real));
  }

  /** The part for one release is judged with the top of its jar. */
  private void copyBase(Path folder) throws IOException {
    Optional<VersionedOutput> versioned = VersionedOutput.of(Path.of(build.classOutput()));
    if (versioned.isPresent()) {
      Scratch.copy(
          versioned.get().base(), VersionedOutput.of(classesIn(folder)).orElseThrow().base());
      Scratch.delete(classesIn(folder));
    }
  }

  /** A service file that the source tree lacks was put into the output by hand, or generated. */
  private void copyOutputOnlyFiles(Path classes) throws IOException {
    for (Path file : Listing.of(Path.of(build.classOutput(), ServiceFileFormat.FOLDER))) {
      String name = ServiceFileFormat.FOLDER + "/" + file.getFileName();
      if (Files.isRegularFile(file)
          && new OwnedFiles(build)
              .resourceRoots().stream()
                  // For a file among the code, only the copy shows that the build does copy it.
                  .filter(root -> SourceLayout.resourcesInsteadOf(root, build.roots()).isEmpty())
                  .noneMatch(root -> mirror.has(root.resolve(name)))) {
        Files.copy(
            file,
            Files.createDirectories(classes.resolve(ServiceFileFormat.FOLDER))
                .resolve(file.getFileName()));
      }
    }
  }

  private void quickPass(Path against, BooleanSupplier cancelled) throws IOException {
    Set<Path> focus = withNeighbours(edited);
    Set<Path> files = new HashSet<>(focus);
    mirror.sources().stream().filter(file -> file.endsWith("module-info.java")).forEach(files::add);
    Pass.Result result = run(files, against, false, cancelled);
    services.putAll(result.services());
    hints =
        merge(
            hints,
            result.hints(),
            hint -> hint.places().stream().anyMatch(place -> focus.contains(place.span().file())));
    outdated = false;
    wantsFullPass = result.sound();
  }

  private Set<Path> withNeighbours(Set<Path> files) {
    Set<String> shared = new HashSet<>();
    files.forEach(file -> shared.addAll(services.getOrDefault(file, Set.of())));
    Set<Path> all = new HashSet<>(files);
    services.forEach(
        (file, names) -> {
          if (!Collections.disjoint(shared, names)) {
            all.add(file);
          }
        });
    return all;
  }

  /** A quick pass speaks for the hints in focus, and can bring the others up to date. */
  private static List<Hint> merge(List<Hint> earlier, List<Hint> found, Predicate<Hint> inFocus) {
    Set<List<Object>> earlierKeys = earlier.stream().map(Hint::key).collect(Collectors.toSet());
    Set<List<Object>> foundKeys = found.stream().map(Hint::key).collect(Collectors.toSet());
    return Stream.concat(
            earlier.stream().filter(hint -> !inFocus.test(hint) && !foundKeys.contains(hint.key())),
            found.stream().filter(hint -> inFocus.test(hint) || earlierKeys.contains(hint.key())))
        .toList();
  }

  @Override
  public void close() throws IOException {
    Scratch.delete(scratch);
    pass.processors().close();
  }
}
