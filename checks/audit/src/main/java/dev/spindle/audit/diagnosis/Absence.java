package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.lookup.Classes;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Merge;
import dev.spindle.audit.lookup.Registration;
import dev.spindle.audit.path.Root;
import dev.spindle.servicefiles.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Why a registered class is not there.
 *
 * @param cause what follows "There is no class X", from its punctuation on
 * @param found the classes that the entry stands for, where they are known
 */
public record Absence(Kind kind, String cause, String cure, List<String> found) {
  private static final Pattern AS_FILE = Pattern.compile("^[/\"]|(\\.(class|java|kt))?[,;\"]*$");
  private static final int MAX_EDITS = 2;
  private static final int MAX_JOINED_LENGTH = 2_000;

  public enum Kind {
    VERSIONED,
    JOINED,
    MISSPELT,
    RELOCATED,
    REMOVED,
    UNKNOWN
  }

  public static Absence of(Launch launch, Registration at) {
    return spelling(launch, at)
        .map(Absence::meaning)
        .or(() -> versioned(launch, at))
        .or(() -> inOtherModule(launch, at))
        .or(() -> joined(launch, at))
        .or(() -> fromInput(launch, at))
        .or(() -> moved(launch, at))
        .or(() -> misspelt(launch, at))
        .orElseGet(() -> unknown(launch, at));
  }

  public static Absence unknown(Launch launch, Registration at) {
    Cures cures = new Cures(launch, at.jar());
    // An input that is known never had the class, so no packager is to blame.
    boolean mayBeDropped = launch.merge().isEmpty() && at.jar().isOwn() && cures.isRepackaged();
    return new Absence(
        Kind.UNKNOWN,
        "",
        Cures.join(
            "Correct or remove the registration, or add the jar that has the class",
            mayBeDropped ? cures.dropEntry(at.service()) : "",
            mayBeDropped ? cures.keep(Optional.empty()) : ""),
        List.of());
  }

  /** The class that an entry names as a file, a literal or an item of a list. */
  public static Optional<String> spelling(Launch launch, Registration at) {
    String name =
        AS_FILE.matcher(at.provider()).replaceAll("").replace('/', '.').replace('\\', '.');
    return Optional.of(name)
        .filter(unused -> !name.equals(at.provider()) && launch.classes().jarOf(name).isPresent());
  }

  private static Absence meaning(String name) {
    return new Absence(Kind.MISSPELT, "", "Write " + name, List.of(name));
  }

  /** A shrinker keeps single classes of a package, while a filter mostly drops whole ones. */
  private static String cureOfRemoved(Launch launch, Registration at, Jar input) {
    Cures cures = new Cures(launch, at.jar());
    String keep = cures.keep(Optional.of(input));
    String drop = cures.dropEntry(at.service());
    Set<String> packages = at.jar().packages();
    boolean filtered =
        !packages.contains(Names.packageOf(at.provider()))
            && input.packages().stream().anyMatch(packages::contains);
    return keep.isEmpty()
        ? Cures.join(drop, "To use it, package it")
        : filtered ? Cures.join(drop, keep) : Cures.join(keep, drop);
  }

  private static Optional<Absence> versioned(Launch launch, Registration at) {
    Root root = at.jar().root();
    OptionalInt version = root.versionWith(at.provider());
    if (version.isEmpty()) {
      return Optional.empty();
    }
    boolean tooOld = root.isMultiRelease();
    return Optional.of(
        new Absence(
            Kind.VERSIONED,
            ": it is only in META-INF/versions/%d, %s"
                .formatted(
                    version.getAsInt(),
                    tooOld
                        ? "and the application runs on " + launch.application().release()
                        : "which is read only in a jar whose manifest says Multi-Release: true"),
            tooOld
                ? "Add a base version of the class, or state the right release with --release"
                : "Add <Multi-Release>true</Multi-Release> to the manifestEntries of the plugin that writes the jar",
            List.of()));
  }

  private static Optional<Absence> inOtherModule(Launch launch, Registration at) {
    return launch
        .classes()
        .jarOf(at.provider())
        .map(
            jar ->
                new Absence(
                    Kind.UNKNOWN,
                    " in this module: it is in " + jar.name(),
                    "Move the directive to the module that has the class",
                    List.of()));
  }

  private static Optional<Absence> joined(Launch launch, Registration at) {
    List<String> parts = new ArrayList<>();
    String rest = at.provider();
    for (int end = 1; end <= rest.length() && at.provider().length() <= MAX_JOINED_LENGTH; end++) {
      String part = rest.substring(0, end);
      // One name can be the start of another, so the longest that fits is taken.
      if (launch.classes().jarOf(part).isPresent() && !startsLonger(launch, rest, end)) {
        parts.add(part);
        rest = rest.substring(end);
        end = 0;
      }
    }
    return parts.size() > 1 && rest.isEmpty()
        ? Optional.of(
            new Absence(
                Kind.JOINED,
                ": the lines " + String.join(" and ", parts) + " were joined",
                new Cures(launch, at.jar()).separate(),
                parts))
        : Optional.empty();
  }

  private static boolean startsLonger(Launch launch, String text, int end) {
    int dot = text.indexOf('.', end);
    return IntStream.rangeClosed(end + 1, dot < 0 ? text.length() : dot)
        .anyMatch(longer -> launch.classes().jarOf(text.substring(0, longer)).isPresent());
  }

  private static Optional<Absence> fromInput(Launch launch, Registration at) {
    if (launch.merge().isEmpty()) {
      return Optional.empty();
    }
    Merge merge = launch.merge().get();
    Optional<String> relocated = merge.nameOf(at.provider());
    if (relocated.isPresent()) {
      return relocated.map(name -> relocatedTo(name, new Cures(launch, at.jar()).relocate()));
    }
    return merge
        .originOf(at.provider())
        .filter(input -> !Classes.namesakesIn(input, at.provider()).isEmpty())
        .map(
            input ->
                new Absence(
                    Kind.REMOVED,
                    ": %s had it, and packaging removed or renamed it".formatted(input.name()),
                    cureOfRemoved(launch, at, input),
                    List.of()));
  }

  /** A class of the same simple name that implements the service, or its relocated twin. */
  private static Optional<Absence> moved(Launch launch, Registration at) {
    for (String name : Classes.namesakesIn(at.jar(), at.provider())) {
      Optional<String> service = serviceOf(launch, name, at.service());
      if (service.isPresent() && !launch.search(at.service()).listed().contains(name)) {
        return Optional.of(movedTo(name, at, new Cures(launch, at.jar()).relocate()));
      }
    }
    return Optional.empty();
  }

  /** The supertype of a provider that has the service's simple name. */
  public static Optional<String> serviceOf(Launch launch, String provider, String service) {
    return launch.classes().ancestryOf(provider).names().stream()
        .skip(1)
        .filter(type -> Names.simpleNameOf(type).equals(Names.simpleNameOf(service)))
        .findFirst();
  }

  private static Absence relocatedTo(String name, String cure) {
    return new Absence(
        Kind.RELOCATED,
        ": it was relocated to " + name,
        cure.isEmpty() ? "Write " + name : cure,
        List.of(name));
  }

  /**
   * Relocation puts a prefix before a package, or swaps its start. A person also leaves it out, or
   * changes its end.
   */
  private static Absence movedTo(String name, Registration at, String relocate) {
    String before = Names.simpleNameOf(Names.packageOf(at.provider()));
    boolean byTool =
        !relocate.isEmpty() && !before.isEmpty() && Names.packageOf(name).endsWith("." + before);
    return new Absence(
        Kind.RELOCATED,
        ": it was relocated or moved to " + name,
        byTool
            ? relocate + ". If you moved it yourself, write " + name
            : Cures.join("Write " + name, before.isEmpty() ? "" : relocate),
        List.of(name));
  }

  private static Optional<Absence> misspelt(Launch launch, Registration at) {
    String entry = at.provider();
    String outer = Names.packageOf(entry);
    if (!at.jar().packages().contains(outer) && !at.jar().root().hasClass(outer)) {
      return Optional.empty();
    }
    List<String> near =
        at.jar()
            .root()
            .classNames()
            .filter(name -> Math.abs(name.length() - entry.length()) <= MAX_EDITS)
            .filter(
                name ->
                    Names.packageOf(name).equals(Names.packageOf(entry)) || sharesEnd(name, entry))
            .filter(
                name ->
                    launch.classes().isSubtype(name, at.service()) && !name.equals(at.service()))
            .filter(name -> !launch.search(at.service()).registered().contains(name))
            .toList();
    return Spelling.nearest(entry, near, MAX_EDITS).map(Absence::meaning);
  }

  /** As a nested class does that is written with a dot. */
  private static boolean sharesEnd(String name, String entry) {
    return name.endsWith("$" + Names.simpleNameOf(entry));
  }
}
