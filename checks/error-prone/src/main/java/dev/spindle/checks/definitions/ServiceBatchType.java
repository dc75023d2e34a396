package dev.spindle.checks.definitions;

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
import dev.spindle.checks.fix.Mender;
import dev.spindle.checks.report.FlawReport;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A batch type must be an interface or abstract class that the loader can see",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceBatchType extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchCompilationUnit(CompilationUnitTree tree, VisitorState state) {
    new FlawReport(this, state)
        .reportAttributes(
            (definition, flaws) -> new Mender(JavacCompilation.of(state)).mend(flaws));
    return NO_MATCH;
  }
}
