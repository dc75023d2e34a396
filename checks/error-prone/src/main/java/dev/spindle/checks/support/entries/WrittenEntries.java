package dev.spindle.checks.support.entries;

import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ServiceFileContent;
import dev.spindle.checks.report.FileProblem;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Goes through a module's service files, and meets each entry once: where it was written. */
public record WrittenEntries(ModuleSources module) {
  /** Filled in by the build tool as it copies the file. */
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{|@[\\w.-]++@");

  /** More would only bury the first, which is mostly the cause of the rest. */
  private static final int MAX_PER_FILE = 50;

  /** Judges the wanted lines of one service's file. */
  public interface Judge {
    Stream<FileProblem> problems(
        ServiceFileContent file, TypeElement service, Predicate<ServiceFileFormat.Line> wanted);
  }

  public List<FileProblem> problems(Judge judge) {
    List<FileProblem> problems = new ArrayList<>();
    Set<String> faulty = new HashSet<>();
    Map<String, Set<String>> judged = new HashMap<>();
    for (ServiceFileContent file : module.serviceFiles().inSourceTree()) {
      if (problems.addAll(
          problemsOf(file, line -> !PLACEHOLDER.matcher(line.entry()).find(), judge))) {
        faulty.add(file.name());
      }
      Set<String> entries = judged.computeIfAbsent(file.name(), unused -> new HashSet<>());
      file.lines().forEach(line -> entries.add(line.entry()));
    }
    // The output is mostly a copy, whose mistakes are to be mended in the source tree.
    for (ServiceFileContent file : module.serviceFiles().inOutput()) {
      if (!faulty.contains(file.name())) {
        Set<String> copied = judged.getOrDefault(file.name(), Set.of());
        problems.addAll(problemsOf(file, line -> !copied.contains(line.entry()), judge));
      }
    }
    return problems;
  }

  private List<FileProblem> problemsOf(
      ServiceFileContent file, Predicate<ServiceFileFormat.Line> wanted, Judge judge) {
    // A file that is not named after a class follows some other convention.
    return module.findClass(file.name()).stream()
        .flatMap(service -> judge.problems(file, service, wanted))
        .limit(MAX_PER_FILE)
        .toList();
  }
}
