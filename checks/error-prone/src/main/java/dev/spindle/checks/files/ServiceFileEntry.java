package dev.spindle.checks.files;

import static com.google.errorprone.BugPattern.SeverityLevel.ERROR;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.CompilationUnitTree;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.Compilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ServiceFileContent;
import dev.spindle.checks.report.FileProblem;
import dev.spindle.checks.report.FileReport;
import dev.spindle.checks.support.entries.EntryJudge;
import dev.spindle.model.ServiceFileFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "ServiceLoader throws on an entry of a service file that it cannot use",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceFileEntry extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;

  /** Filled in by the build tool as it copies the file. */
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{|@[\\w.-]++@");

  /** More would only bury the first, which is mostly the cause of the rest. */
  private static final int MAX_PER_FILE = 50;

  @Override
  public Description matchCompilationUnit(CompilationUnitTree tree, VisitorState state) {
    FileReport.report(this, state, module -> problems(module, Compilation.of(state)));
    return NO_MATCH;
  }

  private static List<FileProblem> problems(ModuleSources module, Compilation compilation) {
    List<FileProblem> problems = new ArrayList<>();
    Set<String> faulty = new HashSet<>();
    Set<List<String>> judged = new HashSet<>();
    for (ServiceFileContent file : module.serviceFiles().inSourceTree()) {
      List<FileProblem> found =
          judge(file, line -> !PLACEHOLDER.matcher(line.entry()).find(), module, compilation);
      problems.addAll(found);
      if (!found.isEmpty()) {
        faulty.add(file.name());
      }
      file.lines().forEach(line -> judged.add(List.of(file.name(), line.entry())));
    }
    // The output is mostly a copy, whose mistakes are to be mended in the source tree.
    for (ServiceFileContent file : module.serviceFiles().inOutput()) {
      if (!faulty.contains(file.name())) {
        problems.addAll(
            judge(
                file,
                line -> !judged.contains(List.of(file.name(), line.entry())),
                module,
                compilation));
      }
    }
    return problems;
  }

  private static List<FileProblem> judge(
      ServiceFileContent file,
      Predicate<ServiceFileFormat.Line> wanted,
      ModuleSources module,
      Compilation compilation) {
    // A file that is not named after a class follows some other convention.
    return module
        .findClass(file.name())
        .map(
            service ->
                new EntryJudge(compilation, module, file, service)
                    .problems(wanted)
                    .limit(MAX_PER_FILE)
                    .toList())
        .orElse(List.of());
  }
}
