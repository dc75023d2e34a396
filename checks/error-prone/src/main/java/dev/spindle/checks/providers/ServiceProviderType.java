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
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.report.ServiceChoices;
import dev.spindle.checks.support.loads.Readers;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A provider must be a subtype of its service",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceProviderType extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    new ServiceChoices(this, state)
        .report(
            tree,
            ", so loading that service will throw ServiceConfigurationError",
            registration -> !Readers.acceptAnyClass(registration, compilation));
    return NO_MATCH;
  }
}
