package dev.spindle.audit.cli;

import dev.spindle.audit.Settings;
import dev.spindle.audit.application.Jdk;
import dev.spindle.audit.application.Role;
import dev.spindle.audit.application.SourceTree;
import dev.spindle.audit.application.Told;
import dev.spindle.audit.evidence.ReadBy;
import dev.spindle.audit.path.PathList;
import dev.spindle.audit.report.Ignore;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** What both commands take. */
final class AuditOptions {
  private static final int OLDEST_RELEASE = 8;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description =
          "A jar, a war, another archive, a folder or DIR/*, in search order. The first is your own, and the rest are dependencies. A whole class path can stand for several.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--built-from",
      paramLabel = "A:B",
      description =
          "The first PATH was merged, shrunk or linked from these, your own first. A fault that an input already had is that input's.")
  List<String> builtFrom = new ArrayList<>();

  @Option(names = "--module-path", description = "The application runs on the module path.")
  boolean modulePath;

  @Option(
      names = "--release",
      paramLabel = "N",
      description =
          "The JDK that it runs on. Default: the audit's own, or a later one that the application needs.")
  @Nullable Integer release;

  @Option(
      names = "--ignore",
      paramLabel = "Rule[:name]",
      description = "Silences a rule, or only for one service, provider or jar. Repeatable.")
  List<String> ignores = new ArrayList<>();

  @Option(
      names = "--read-by",
      paramLabel = "own|ServiceLoader:SERVICE",
      description =
          "Says whose rules hold for a service's files, whatever the code shows. Repeatable.")
  List<String> readBy = new ArrayList<>();

  @Option(names = "--library", description = "It is a library, whose users bring providers.")
  boolean library;

  @Option(
      names = "--application",
      description = "It is an application, although it names no main class.")
  boolean application;

  Settings settings(CommandSpec command) {
    CommandLine line = command.commandLine();
    if (library && application) {
      throw new ParameterException(line, "--library and --application exclude each other");
    }
    int oldest = modulePath ? Jdk.FIRST_MODULAR_RELEASE : OLDEST_RELEASE;
    if (release != null && release < oldest) {
      throw new ParameterException(
          line,
          "--release must be %d or more%s"
              .formatted(oldest, modulePath ? " with --module-path" : ""));
    }
    try {
      return new Settings(
          split(paths, "PATH"),
          split(builtFrom, "--built-from"),
          modulePath,
          release == null ? OptionalInt.empty() : OptionalInt.of(release),
          library ? Role.LIBRARY : application ? Role.APPLICATION : Role.UNDECLARED,
          ignores.stream().map(Ignore::parse).toList(),
          new Told(ReadBy.parse(readBy), SourceTree.UNKNOWN, Optional.empty()));
    } catch (IllegalArgumentException e) {
      throw new ParameterException(line, e.getMessage(), e);
    }
  }

  private static PathList split(List<String> lists, String label) {
    List<String> paths = new ArrayList<>();
    for (String list : lists) {
      boolean isOnePath = !list.isEmpty() && new File(list).exists();
      for (String path : isOnePath ? new String[] {list} : list.split(File.pathSeparator, -1)) {
        // Mostly an unset variable, which must not come to mean the working directory.
        if (path.isEmpty()) {
          throw new IllegalArgumentException(label + " has an empty element");
        }
        paths.add(path);
      }
    }
    return PathList.parse(paths);
  }
}
