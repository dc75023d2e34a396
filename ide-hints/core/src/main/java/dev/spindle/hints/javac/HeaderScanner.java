package dev.spindle.hints.javac;

import com.google.errorprone.VisitorState;
import com.google.errorprone.scanner.ErrorProneScanner;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Shows the checks a file and its classes, but none of its code, which need not be attributed. */
final class HeaderScanner extends ErrorProneScanner {
  HeaderScanner(ErrorProneScanner whole) {
    super(whole.getBugCheckers(), whole.severityMap());
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, VisitorState state) {
    return tree instanceof ClassTree ? super.scan(tree, state) : null;
  }
}
