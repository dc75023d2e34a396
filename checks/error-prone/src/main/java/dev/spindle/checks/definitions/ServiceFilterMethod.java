package dev.spindle.checks.definitions;

import static com.google.errorprone.BugPattern.SeverityLevel.ERROR;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.MethodTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.MethodTree;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.report.MarkedMethodReport;
import dev.spindle.model.AnnotationUse;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A loader must be able to call each filter of its service",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceFilterMethod extends BugChecker implements MethodTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchMethod(MethodTree tree, VisitorState state) {
    new MarkedMethodReport(this, AnnotationUse.FILTER, state).report(tree);
    return NO_MATCH;
  }
}
