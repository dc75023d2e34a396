package dev.spindle.checks.support.entries;

import static dev.spindle.servicefiles.Printable.quote;
import static dev.spindle.servicefiles.ServiceFileFormat.isClassName;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ListedClass;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ServiceFileContent;
import dev.spindle.checks.report.FileProblem;
import dev.spindle.checks.report.FlawReport;
import dev.spindle.checks.report.Repair;
import dev.spindle.model.Flaw;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Instantiation;
import dev.spindle.servicefiles.Printable;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.ServiceFileFormat.Line;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Tells what ServiceLoader would reject in one service file, and why.
 *
 * @param isAsked whether ServiceLoader is seen to be asked for the service
 */
public record EntryJudge(
    JavacCompilation compilation,
    ModuleSources module,
    ServiceFileContent file,
    TypeElement service,
    BooleanSupplier isAsked) {
  private static final String BOM = "\uFEFF";
  private static final String THROWS = "ServiceLoader will throw ServiceConfigurationError";
  private static final String DROPS_FILE = THROWS + " and use no entry of the file";

  public Stream<FileProblem> problems(Predicate<Line> wanted) {
    if (file.unread().isPresent()) {
      return Stream.of(
          new FileProblem(
              file.path(),
              0,
              "The file " + file.unread().get(),
              List.of(service),
              Optional.empty()));
    }
    Supplier<Stream<FileProblem>> byLine =
        () -> file.lines().stream().filter(wanted).flatMap(line -> judge(line).stream());
    Optional<Utf16> utf16 = Utf16.in(file);
    return utf16.isPresent() && byLine.get().findAny().isPresent()
        ? Stream.of(asUtf16(utf16.get()))
        : byLine.get();
  }

  /** The entries that plainly name a class which is not there, whatever the file's syntax. */
  public Stream<FileProblem> absentClasses(Predicate<Line> wanted) {
    return file.lines().stream()
        .filter(wanted)
        .filter(line -> !module.providers().isAnnotated(service, line.entry()))
        .filter(line -> line.entry().contains(".") && SourceVersion.isName(line.entry()))
        .filter(
            line ->
                module
                        .findClass(line.entry())
                        .or(() -> module.findByCanonicalName(line.entry()))
                        .isEmpty()
                    && !isOutOfSight(line.entry()))
        .map(
            line ->
                problem(
                        line,
                        "There is no class " + quote(line.entry()),
                        "the code that reads this file cannot load it",
                        line.entry(),
                        nearest().to(line.entry()))
                    .asChoice());
  }

  private NearestProvider nearest() {
    return new NearestProvider(compilation, module, file, service);
  }

  private FileProblem asUtf16(Utf16 text) {
    List<String> entries =
        ServiceFileFormat.parse(text.decoded()).stream().map(Line::entry).toList();
    return new FileProblem(
        file.path(),
        text.firstLine(),
        "The file is UTF-16 and is read as UTF-8, so %s. Save it as UTF-8%s"
            .formatted(THROWS, entries.isEmpty() ? "" : ": " + quote(String.join("\n", entries))),
        subjects(entries.stream().findFirst().orElse("")),
        Optional.of(
            new Repair(
                "Save the file as UTF-8",
                file.path(),
                text.firstByte(),
                file.bytes().length,
                text.decoded(),
                true,
                false)));
  }

  private Optional<FileProblem> judge(Line line) {
    String entry = line.entry();
    if (module.providers().isAnnotated(service, entry)) {
      return Optional.empty();
    }
    if (!isClassName(entry)) {
      return Optional.of(malformed(line));
    }
    Optional<TypeElement> type = module.findClass(entry);
    if (type.isEmpty()) {
      return isOutOfSight(entry) ? Optional.empty() : Optional.of(missing(line));
    }
    // What is wrong with an annotated class was said, or suppressed, when that was compiled.
    if (line.generated() || Hierarchy.isUnresolved(type.get().asType())) {
      return Optional.empty();
    }
    if (!Hierarchy.isSubtype(type.get(), service)) {
      Optional<String> right = nearest().namesakeOf(entry);
      return Optional.of(
          problem(
                  line,
                  "%s is not a subtype of %s%s"
                      .formatted(
                          entry,
                          file.name(),
                          Hierarchy.withSupertypes(type.get()).stream()
                              .filter(
                                  other ->
                                      other.getSimpleName().equals(service.getSimpleName())
                                          && !other.equals(type.get()))
                              .map(
                                  other ->
                                      " but of "
                                          + compilation.binaryName(other)
                                          + ", whose file it belongs in")
                              .findFirst()
                              .orElse("")),
                  isInJdk(entry) ? "ServiceLoader will never return it" : THROWS,
                  entry,
                  right)
              .asChoice());
    }
    List<Flaw> flaws = isInJdk(entry) ? List.of() : ListedClass.flawsOf(type.get());
    String hint =
        Instantiation.providerMethod(type.get()).isPresent()
            ? " (a service file cannot use provider(); @ServiceProvider can)"
            : "";
    return flaws.isEmpty()
        ? Optional.empty()
        : Optional.of(
            problem(line, FlawReport.causes(flaws) + hint, THROWS, entry, Optional.empty())
                .mendedBy(new ListedClassMender(compilation, service).mend(type.get(), flaws)));
  }

  /**
   * A class that exists although javac does not show it, such as one of the JDK's internal ones.
   */
  private boolean isOutOfSight(String entry) {
    return isInJdk(entry)
        || new OtherSources(compilation, module).mayDefine(entry)
        || new OtherJars(compilation, module).mayHold(entry);
  }

  /** ServiceLoader passes over such an entry, as over any class of a named module. */
  private static boolean isInJdk(String entry) {
    return ClassLoader.getPlatformClassLoader().getResource(entry.replace('.', '/') + ".class")
        != null;
  }

  private FileProblem malformed(Line line) {
    String entry = line.entry();
    if (entry.startsWith(BOM)) {
      String rest = entry.substring(1).trim();
      return new FileProblem(
          file.path(),
          line.number(),
          "The line starts with a byte-order mark, so %s. Save the file as UTF-8 without one%s"
              .formatted(DROPS_FILE, rest.isEmpty() ? "" : ", to read " + quote(rest)),
          subjects(rest),
          Optional.of(repair("Remove the byte-order mark", line, rest)));
    }
    NearestProvider nearest = nearest();
    if (entry.contains("\uFFFD")) {
      Optional<String> right = nearest.inLegacyCodePage(line);
      return replacing(
          line,
          "The entry is in a legacy code page and is read as UTF-8",
          DROPS_FILE + ". Save the file as UTF-8",
          right);
    }
    List<String> parts = List.of(entry.substring(entry.indexOf('=') + 1).trim().split("[,;\\s]+"));
    boolean allNames =
        !parts.isEmpty() && parts.stream().allMatch(part -> !part.isEmpty() && isClassName(part));
    if (entry.contains("=")) {
      FileProblem problem =
          problem(
              line,
              quote(entry) + " is a key and a value, not a class name",
              DROPS_FILE,
              entry,
              Optional.of(String.join("\n", parts))
                  .filter(unused -> allNames && parts.stream().allMatch(nearest::isProvider)));
      // The key may be for a reader that is out of sight.
      return isAsked.getAsBoolean() ? problem : problem.asChoice();
    }
    if (allNames
        && parts.size() > 1
        && parts.stream().allMatch(part -> part.contains(".") || nearest.isProvider(part))) {
      return problem(
          line,
          quote(entry) + " names several classes on one line",
          DROPS_FILE,
          entry,
          Optional.of(String.join("\n", parts)));
    }
    return replacing(line, quote(entry) + " is not a class name", DROPS_FILE, nearest.to(entry));
  }

  private FileProblem missing(Line line) {
    String entry = line.entry();
    Optional<String> nested =
        module
            .findByCanonicalName(entry)
            .map(compilation::binaryName)
            .filter(name -> !name.equals(entry));
    return nested.isPresent()
        ? problem(
            line,
            "%s is a nested class, whose name needs \"$\" for \".\"".formatted(entry),
            THROWS,
            entry,
            nested)
        : replacing(line, "There is no class " + quote(entry), THROWS, nearest().to(entry));
  }

  private FileProblem replacing(
      Line line, String cause, String consequence, Optional<String> right) {
    FileProblem problem = problem(line, cause, consequence, line.entry(), right);
    return right.filter(name -> nearest().isPlainlyMeant(name, line.entry())).isPresent()
        ? problem
        : problem.asChoice();
  }

  private FileProblem problem(
      Line line, String cause, String consequence, String wrong, Optional<String> right) {
    String advice =
        right
            .map(
                text ->
                    ". Write "
                        + text.lines().map(Printable::quote).collect(Collectors.joining(" and "))
                        + (text.contains("\n") ? ", each on its own line" : ""))
            .orElse("");
    return new FileProblem(
        file.path(),
        line.number(),
        cause + ", so " + consequence + advice,
        subjects(right.flatMap(text -> text.lines().findFirst()).orElse(wrong)),
        right.map(text -> repair("Write " + text.replace("\n", " and "), line, text)));
  }

  /** Replaces the line's entry. One character a byte finds it whatever the encoding. */
  private Repair repair(String title, Line line, String right) {
    String raw = new String(file.bytes(), ISO_8859_1);
    Matcher lineEnds = Pattern.compile("\r\n?|\n").matcher(raw);
    int lineStart =
        lineEnds.results().limit(line.number() - 1L).mapToInt(MatchResult::end).max().orElse(0);
    String entry =
        ServiceFileFormat.entryOf(raw.substring(lineStart).lines().findFirst().orElse(""));
    int start = raw.indexOf(entry, lineStart);
    return new Repair(
        title,
        file.path(),
        start,
        start + entry.length(),
        raw.contains("\r\n") ? right.replace("\n", "\r\n") : right,
        line.entry().startsWith(BOM) || line.entry().contains("\uFFFD"),
        false);
  }

  private List<TypeElement> subjects(String provider) {
    return Stream.concat(module.findClass(provider).stream(), Stream.of(service)).toList();
  }
}
