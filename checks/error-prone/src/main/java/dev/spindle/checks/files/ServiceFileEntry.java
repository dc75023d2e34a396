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
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.report.FileProblem;
import dev.spindle.checks.report.FileReport;
import dev.spindle.checks.support.entries.EntryJudge;
import dev.spindle.checks.support.entries.WrittenEntries;
import dev.spindle.checks.support.loads.Readers;
import java.util.List;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "ServiceLoader throws on an entry of a service file that it cannot use",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceFileEntry extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchCompilationUnit(CompilationUnitTree tree, VisitorState state) {
    FileReport.report(this, state, module -> problems(module, JavacCompilation.of(state)));
    return NO_MATCH;
  }

  private static List<FileProblem> problems(ModuleSources module, JavacCompilation compilation) {
    Readers readers = Readers.in(module, compilation);
    return new WrittenEntries(module)
        .problems(
            (file, service, wanted) ->
                new EntryJudge(
                        compilation, module, file, service, () -> readers.sourcesAskFor(service))
                    .problems(wanted)
                    .takeWhile(unused -> !readers.areOwn(service)));
  }
}
