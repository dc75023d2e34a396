package dev.spindle.hints.javac;

import com.google.errorprone.VisitorState;
import com.google.errorprone.scanner.ErrorProneScanner;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import dev.spindle.checks.compilation.SourceObserver;
import dev.spindle.model.AnnotationUse;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows the checks a file and its classes, but none of its code, which need not be attributed. */
final class HeaderScanner extends ErrorProneScanner {
  private final Set<String> silencing = new HashSet<>(Set.of("all"));

  HeaderScanner(ErrorProneScanner whole) {
    super(whole.getBugCheckers(), whole.severityMap());
    whole.getBugCheckers().forEach(check -> silencing.addAll(check.allNames()));
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, VisitorState state) {
    if (!(tree instanceof ClassTree type)) {
      return null;
    }
    if (maySilenceChecks(ASTHelpers.getSymbol(type))) {
      state.context.get(SourceObserver.class).reliesOnText(getCurrentPath().getCompilationUnit());
    }
    return super.scan(tree, state);
  }

  /** Error Prone then passes over the class, and its header does not show that. */
  private boolean maySilenceChecks(Symbol type) {
    return !ASTHelpers.getGeneratedBy(type).isEmpty()
        || Stream.of("java.lang.SuppressWarnings", "android.annotation.SuppressLint")
            .flatMap(name -> AnnotationUse.find(type, name).stream())
            .flatMap(use -> use.values("value").stream())
            .anyMatch(silencing::contains);
  }
}
