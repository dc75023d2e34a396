package dev.spindle.hints.javac;

import com.google.errorprone.ErrorProneError;
import com.google.errorprone.ErrorProneOptions;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.scanner.ErrorProneScanner;
import com.google.errorprone.scanner.ErrorProneScannerTransformer;
import com.google.errorprone.scanner.ScannerSupplier;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.util.Context;
import dev.spindle.checks.compilation.ErrorProneFlags;
import dev.spindle.checks.report.Finding;
import dev.spindle.hints.HintCollector;
import dev.spindle.hints.build.BadSettingException;
import dev.spindle.hints.build.CheckChoices;
import dev.spindle.servicefiles.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs Spindle's checks, and no others, at a build's levels. Error Prone's own driver would stop at
 * javac's first error, and code in an editor nearly always has one.
 */
public final class CheckRunner {
  public static final String MIGRATION = "SpindleMigration";

  /** The flags that decide what is reported. Those of patch mode must not get here. */
  private static final Pattern RELEVANT =
      Pattern.compile(
          "-Xep(:.*|Opt:Spindle:.*|ExcludedPaths:.*|AllErrorsAsWarnings|AllSuggestionsAsWarnings|AllDisabledChecksAsWarnings"
              + "|DisableAll(Checks|Warnings)|DisableWarningsInGeneratedCode|IgnoreSuppressionAnnotations)");

  private static final List<Class<? extends BugChecker>> CHECKS =
      ServiceLoader.load(BugChecker.class, Finding.class.getClassLoader()).stream()
          .<Class<? extends BugChecker>>map(ServiceLoader.Provider::type)
          .toList();
  private static final ScannerSupplier AT_DEFAULT_LEVELS =
      ScannerSupplier.fromBugCheckerClasses(CHECKS);

  private final ErrorProneOptions options;
  private final ScannerSupplier checks;

  public CheckRunner(List<String> flags) {
    this.options =
        ErrorProneOptions.processArgs(
            Stream.concat(
                    flags.stream().filter(RELEVANT.asMatchPredicate()),
                    Stream.of("-XepIgnoreUnknownCheckNames"))
                .toList());
    this.checks = AT_DEFAULT_LEVELS.applyOverrides(options);
  }

  public boolean migrates() {
    return options.getSeverityMap().containsKey(MIGRATION);
  }

  /** The checks that are off by default find something where there is no trace of a service. */
  public boolean needsAllCode() {
    return options.isEnableAllChecksAsWarnings()
        || CheckChoices.OFF_BY_DEFAULT.stream()
            .map(options.getSeverityMap()::get)
            .anyMatch(level -> level != null && level != ErrorProneOptions.Severity.OFF);
  }

  /** A misspelt name would otherwise be taken for that of one of Error Prone's own checks. */
  public static void requireKnown(List<String> names) {
    List<String> known = CHECKS.stream().map(Class::getSimpleName).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadSettingException(
            "Spindle has no check %s. %s"
                .formatted(
                    name,
                    Spelling.nearest(name, known, 3)
                        .map(near -> "Did you mean " + near + "?")
                        .orElse("Its checks are " + String.join(", ", known))));
      }
    }
  }

  /** Once for each task. Returns why some files were not checked to their end. */
  public List<String> scan(
      JavacTask task,
      Iterable<? extends CompilationUnitTree> units,
      HintCollector collector,
      Runnable checkpoint) {
    return scan(task, units, unit -> true, collector, checkpoint);
  }

  /** The same, where the checks see only the headers of some files. */
  public List<String> scan(
      JavacTask task,
      Iterable<? extends CompilationUnitTree> units,
      Predicate<CompilationUnitTree> withCode,
      HintCollector collector,
      Runnable checkpoint) {
    Context context = ((BasicJavacTask) task).getContext();
    context.put(ErrorProneOptions.class, options);
    collector.listenIn(context);
    ErrorProneFlags flags = new ErrorProneFlags(options, Optional.of(collector));
    ErrorProneScanner whole = (ErrorProneScanner) checks.get();
    HeaderScanner headers = new HeaderScanner(whole);
    List<String> unchecked = new ArrayList<>();
    for (CompilationUnitTree unit : units) {
      checkpoint.run();
      try {
        if (!flags.excludes(unit)) {
          ErrorProneScannerTransformer.create(withCode.test(unit) ? whole : headers)
              .apply(new TreePath(unit), context, description -> {});
        }
      } catch (ErrorProneError | RuntimeException e) {
        // Error Prone's API assumes code that compiles.
        unchecked.add(
            "The checks failed on %s: %s"
                .formatted(
                    unit.getSourceFile().getName(), e.getCause() == null ? e : e.getCause()));
      }
    }
    return unchecked;
  }
}
