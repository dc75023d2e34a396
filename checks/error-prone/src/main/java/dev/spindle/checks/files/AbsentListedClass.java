package dev.spindle.checks.files;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.CompilationUnitTree;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.report.FileProblem;
import dev.spindle.checks.report.FileReport;
import dev.spindle.checks.support.entries.EntryJudge;
import dev.spindle.checks.support.entries.WrittenEntries;
import dev.spindle.checks.support.loads.Readers;
import java.util.List;
import java.util.Set;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "Code that reads a service file by itself cannot load a class that is absent",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class AbsentListedClass extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchCompilationUnit(CompilationUnitTree tree, VisitorState state) {
    // Whoever has silenced that check for a class of the run time means this one too.
    FileReport.report(
        this,
        Set.of("ServiceFileEntry"),
        state,
        module -> problems(module, JavacCompilation.of(state)));
    return NO_MATCH;
  }

  private static List<FileProblem> problems(ModuleSources module, JavacCompilation compilation) {
    return new WrittenEntries(module)
        .problems(
            (file, service, wanted) ->
                new EntryJudge(compilation, module, file, service, () -> false)
                    .absentClasses(wanted)
                    .takeWhile(unused -> Readers.in(module, compilation).areOwn(service)));
  }
}
