package dev.spindle.hints.analysis;

import com.google.errorprone.ErrorProneError;
import com.google.errorprone.ErrorProneOptions;
import com.google.errorprone.SubContext;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.scanner.ErrorProneScannerTransformer;
import com.google.errorprone.scanner.ScannerSupplier;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.util.Context;
import dev.spindle.checks.Finding;
import dev.spindle.checks.FindingListener;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.HintCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs Spindle's checks, and no others, at a build's levels. Error Prone's own driver would stop at
 * javac's first error, and code in an editor nearly always has one.
 */
final class CheckRunner {
  private static final System.Logger LOG = System.getLogger(CheckRunner.class.getName());

  /** The flags that decide what is reported. Those of patch mode must not get here. */
  private static final Pattern RELEVANT =
      Pattern.compile(
          "-Xep(:.*|ExcludedPaths:.*|AllErrorsAsWarnings|AllSuggestionsAsWarnings|AllDisabledChecksAsWarnings"
              + "|DisableAll(Checks|Warnings)|DisableWarningsInGeneratedCode|IgnoreSuppressionAnnotations)");

  private final ErrorProneOptions options;
  private final ScannerSupplier checks;

  CheckRunner(BuildRecord build) {
    this.options =
        ErrorProneOptions.processArgs(
            Stream.concat(
                    build.errorProne().stream().filter(RELEVANT.asMatchPredicate()),
                    Stream.of("-XepIgnoreUnknownCheckNames"))
                .toList());
    List<Class<? extends BugChecker>> classes = new ArrayList<>();
    ServiceLoader.load(BugChecker.class, Finding.class.getClassLoader()).stream()
        .forEach(check -> classes.add(check.type()));
    this.checks = ScannerSupplier.fromBugCheckerClasses(classes).applyOverrides(options);
  }

  void scan(
      JavacTask task,
      Iterable<? extends CompilationUnitTree> units,
      HintCollector collector,
      Runnable checkpoint) {
    Context context = new SubContext(((BasicJavacTask) task).getContext());
    context.put(ErrorProneOptions.class, options);
    context.put(FindingListener.class, collector);
    Pattern excluded = options.getExcludedPattern();
    ErrorProneScannerTransformer scanner = ErrorProneScannerTransformer.create(checks.get());
    for (CompilationUnitTree unit : units) {
      checkpoint.run();
      try {
        if (excluded == null || !excluded.matcher(ASTHelpers.getFileName(unit)).matches()) {
          scanner.apply(new TreePath(unit), context, description -> {});
        }
      } catch (ErrorProneError | RuntimeException e) {
        // Error Prone's API assumes code that compiles.
        LOG.log(
            System.Logger.Level.DEBUG, "Skipped the rest of " + unit.getSourceFile().getName(), e);
      }
    }
  }
}
