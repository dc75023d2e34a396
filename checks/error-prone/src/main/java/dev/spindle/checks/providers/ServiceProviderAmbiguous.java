package dev.spindle.checks.providers;

import static com.google.errorprone.BugPattern.SeverityLevel.ERROR;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.ClassTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.ClassTree;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.report.ServiceChoices;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A provider must name its service unless that can be inferred",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceProviderAmbiguous extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    new ServiceChoices(this, state)
        .report(
            tree, ", so it is in no service file and will never be found", registration -> true);
    return NO_MATCH;
  }
}
