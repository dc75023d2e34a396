package dev.spindle.checks.compilation;

import com.google.errorprone.ErrorProneOptions;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompilationUnitTree;
import dev.spindle.project.SourceRoots;
import java.io.File;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * Error Prone's options. Those of patch mode are not public and the excluded paths changed their
 * type between releases, so both are read by reflection, with a harmless default.
 */
public final class ErrorProneFlags {
  private final boolean patching;
  private final Optional<Pattern> excluded;
  private final Set<Object> askedFor = new HashSet<>();
  private final boolean allAskedFor;
  private final ErrorProneOptions options;
  private final Optional<JavacCompilation.Listener> listener;

  public ErrorProneFlags(ErrorProneOptions options, Optional<JavacCompilation.Listener> listener) {
    this.listener = listener;
    this.options = options;
    this.patching =
        call(options, "patchingOptions")
            .flatMap(patchingOptions -> call(patchingOptions, "doRefactor"))
            .map(Boolean.TRUE::equals)
            .orElse(true);
    this.allAskedFor = options.isEnableAllChecksAsWarnings();
    askedFor.addAll(options.getSeverityMap().keySet());
    if (call(options, "patchingOptions").flatMap(found -> call(found, "namedCheckers")).orElse(null)
        instanceof Set<?> named) {
      askedFor.addAll(named);
    }
    this.excluded = call(options, "getExcludedPattern").flatMap(ErrorProneFlags::compile);
  }

  /** The items of an {@code -XepOpt}. */
  public List<String> list(String name) {
    return Stream.of(options.getFlags().get(name).orElse("").split(","))
        .filter(item -> !item.isBlank())
        .toList();
  }

  /** The files of an {@code -XepOpt} that is a path. */
  public List<Path> path(String name) {
    return options.getFlags().get(name).stream()
        .flatMap(path -> Stream.of(path.split(File.pathSeparator)))
        .map(Path::of)
        .toList();
  }

  public boolean isPatching() {
    return patching;
  }

  /** Error Prone turns every plugin check on, so one that is off by default has to ask. */
  public boolean asksFor(BugChecker check) {
    return allAskedFor || askedFor.contains(check.canonicalName());
  }

  /** Whether {@code -XepExcludedPaths} keeps Error Prone from scanning the file. */
  public boolean excludes(CompilationUnitTree unit) {
    if (excluded.isEmpty()) {
      return false;
    }
    return listener
        .flatMap(it -> SourceRoots.pathOf(unit.getSourceFile()).map(it::usersFile))
        .map(this::excludes)
        .orElseGet(() -> excluded.get().matcher(ASTHelpers.getFileName(unit)).matches());
  }

  /** Error Prone matches the path of the file's URI. */
  public boolean excludes(Path file) {
    return excluded.isPresent() && excluded.get().matcher(file.toUri().getPath()).matches();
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
