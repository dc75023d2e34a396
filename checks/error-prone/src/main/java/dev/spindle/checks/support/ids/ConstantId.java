package dev.spindle.checks.support.ids;

import com.google.errorprone.VisitorState;
import com.sun.source.util.TreePath;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ProviderIndex;
import java.util.Optional;

/**
 * An id that is known at compile time.
 *
 * @param origin the expression that spells it, where that is in the sources
 */
public record ConstantId(String text, Optional<TreePath> origin) {

  /** Where the id is spelt if that is in the file being scanned, or else the provider. */
  public TreePath placeFor(ProviderIndex.Registered provider, VisitorState state) {
    return origin
        .filter(path -> path.getCompilationUnit().equals(state.getPath().getCompilationUnit()))
        .or(() -> JavacCompilation.of(state).path(provider.element()))
        .orElse(state.getPath());
  }
}
