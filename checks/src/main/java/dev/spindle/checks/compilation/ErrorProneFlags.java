package dev.spindle.checks.compilation;

import com.google.errorprone.ErrorProneOptions;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompilationUnitTree;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Two of Error Prone's options, read by reflection: one is not public, and the other changed its
 * type between releases. Neither changes what is found, so failing to read one is harmless.
 */
public final class ErrorProneFlags {
  private final boolean patching;
  private final Optional<Pattern> excluded;

  ErrorProneFlags(ErrorProneOptions options) {
    this.patching =
        call(options, "patchingOptions")
            .flatMap(patchingOptions -> call(patchingOptions, "doRefactor"))
            .map(Boolean.TRUE::equals)
            .orElse(true);
    this.excluded = call(options, "getExcludedPattern").flatMap(ErrorProneFlags::compile);
  }

  public boolean isPatching() {
    return patching;
  }

  /** Whether {@code -XepExcludedPaths} keeps Error Prone from scanning the file. */
  boolean excludes(CompilationUnitTree unit) {
    return excluded.isPresent() && excluded.get().matcher(ASTHelpers.getFileName(unit)).matches();
  }

  private static Optional<Pattern> compile(Object pattern) {
    try {
      return Optional.of(Pattern.compile(pattern.toString()));
    } catch (PatternSyntaxException otherDialect) {
      return Optional.empty();
    }
  }

  private static Optional<Object> call(Object target, String name) {
    for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(name) && method.trySetAccessible()) {
          try {
            return Optional.ofNullable(method.invoke(target));
          } catch (ReflectiveOperationException | IllegalArgumentException changed) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.empty();
  }
}
