package dev.spindle.hints.javac;

import dev.spindle.project.SourceRoots;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;

/** Keeps javac's own errors. */
public final class JavacErrors implements DiagnosticListener<JavaFileObject> {

  /** {@code offset} is that of a character within what the error is about. */
  public record Entry(Optional<Path> file, long line, long offset, String code, String message) {

    public boolean isInModuleDeclaration() {
      return file.filter(path -> path.endsWith("module-info.java")).isPresent();
    }

    public String describe(UnaryOperator<Path> toUsersFile) {
      return file.map(path -> toUsersFile.apply(path) + ":" + line + ": ").orElse("")
          + message
              .lines()
              .map(String::strip)
              .collect(Collectors.joining(", "))
              .replaceAll(" +", " ");
    }
  }

  public final List<Entry> all = new ArrayList<>();

  @Override
  public void report(Diagnostic<? extends JavaFileObject> diagnostic) {
    if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
      all.add(
          new Entry(
              Optional.ofNullable(diagnostic.getSource()).flatMap(SourceRoots::pathOf),
              diagnostic.getLineNumber(),
              diagnostic.getPosition(),
              String.valueOf(diagnostic.getCode()),
              diagnostic.getMessage(Locale.ROOT)));
    }
  }
}
