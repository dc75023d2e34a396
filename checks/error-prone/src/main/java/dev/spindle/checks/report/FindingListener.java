package dev.spindle.checks.report;

import com.google.errorprone.BugPattern.SeverityLevel;
import com.google.errorprone.bugpatterns.BugChecker;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.util.Context;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.fix.Fix;
import java.util.List;
import java.util.Optional;

/** Gets each finding whole, where Error Prone would only print it. */
public interface FindingListener extends JavacCompilation.Listener {

  /** A finding that is not suppressed, with the severity that the flags give it. */
  record Reported(
      BugChecker check,
      SeverityLevel severity,
      TreePath place,
      String message,
      String identity,
      List<Repair> repairs,
      List<Fix> fixes,
      List<TreePath> otherPlaces,
      Optional<FileProblem> fileProblem) {}

  default void listenIn(Context context) {
    context.put(FindingListener.class, this);
    context.put(JavacCompilation.Listener.class, this);
  }

  void found(Reported finding, JavacCompilation compilation);
}
