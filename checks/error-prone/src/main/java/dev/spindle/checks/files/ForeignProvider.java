package dev.spindle.checks.files;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;
import static com.google.errorprone.matchers.Description.NO_MATCH;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.CompilationUnitTree;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ListedClass;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ServiceFileContent;
import dev.spindle.checks.report.FileProblem;
import dev.spindle.checks.report.FileReport;
import dev.spindle.checks.support.entries.OtherJars;
import dev.spindle.checks.support.loads.Readers;
import dev.spindle.model.Hierarchy;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "On the module path, a jar can only register its own classes",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class ForeignProvider extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchCompilationUnit(CompilationUnitTree tree, VisitorState state) {
    FileReport.report(this, state, module -> problems(module, JavacCompilation.of(state)));
    return NO_MATCH;
  }

  private static List<FileProblem> problems(ModuleSources module, JavacCompilation compilation) {
    // Tests are not shipped, and often turn on a library's provider in this way.
    if (module.folders().holdTests()
        || (module.isNamed()
            && module.units().stream().noneMatch(module::isGovernedByDeclaration))) {
      return List.of();
    }
    List<FileProblem> problems = new ArrayList<>();
    Set<List<String>> judged = new HashSet<>();
    for (ServiceFileContent file : module.serviceFiles().all()) {
      for (ServiceFileFormat.Line line : file.lines()) {
        if (!line.generated() && judged.add(List.of(file.name(), line.entry()))) {
          judge(file, line, module, compilation).ifPresent(problems::add);
        }
      }
    }
    return problems;
  }

  private static Optional<FileProblem> judge(
      ServiceFileContent file,
      ServiceFileFormat.Line line,
      ModuleSources module,
      JavacCompilation compilation) {
    Optional<TypeElement> service = module.findClass(file.name());
    Optional<Path> jar =
        service.flatMap(unused -> new OtherJars(compilation, module).holding(line.entry()));
    if (jar.isEmpty()
        || module
            .findClass(line.entry())
            .filter(
                type ->
                    !Hierarchy.isSubtype(type, service.orElseThrow())
                        || !ListedClass.flawsOf(type).isEmpty())
            .isPresent()) {
      return Optional.empty();
    }
    boolean redundant = OtherJars.provides(jar.get(), file.name(), line.entry());
    if (module.isNamed()
        && (redundant || Readers.in(module, compilation).areOwn(service.orElseThrow()))) {
      return Optional.empty();
    }
    return Optional.of(
        new FileProblem(
            file.path(),
            line.number(),
            "%s is a class of %s, so %s. %s"
                .formatted(
                    line.entry(),
                    Files.isDirectory(jar.get()) ? jar.get() : jar.get().getFileName(),
                    module.isNamed()
                        ? "this module cannot provide it, and ServiceLoader will not find it on the module path"
                        : "the JVM will not start with this jar on the module path",
                    redundant
                        ? "Remove the entry, since the class is registered there"
                        : "Register a class of your own that extends it or forwards to it"),
            List.of(service.orElseThrow()),
            Optional.empty()));
  }
}
