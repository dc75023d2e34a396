package dev.spindle.checks;

import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.errorprone.bugpatterns.BugChecker;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.Compilation;
import dev.spindle.checks.files.FileProblem;
import dev.spindle.checks.fix.Fix;
import java.util.List;
import java.util.Optional;

/**
 * Gets each finding whole, where Error Prone would only print it. Put one into javac's context
 * under this class.
 */
public interface FindingListener {

  /** A finding that is not suppressed, with the severity that the flags give it. */
  record Reported(
      BugChecker check,
      SeverityLevel severity,
      TreePath place,
      String message,
      String identity,
      List<Fix> fixes,
      List<TreePath> otherPlaces,
      Optional<FileProblem> fileProblem) {}

  /** Called when the first check runs, which it never does if javac has errors of its own. */
  void started(Compilation compilation);

  void found(Reported finding, Compilation compilation);
}
