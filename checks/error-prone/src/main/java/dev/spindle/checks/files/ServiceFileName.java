package dev.spindle.checks.files;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;
import static com.google.errorprone.matchers.Description.NO_MATCH;
import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.CompilationUnitTree;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.NameSearch;
import dev.spindle.checks.compilation.ServiceFileContent;
import dev.spindle.checks.report.FileProblem;
import dev.spindle.checks.report.FileReport;
import dev.spindle.checks.support.loads.Readers;
import dev.spindle.model.Hierarchy;
import dev.spindle.servicefiles.Renaming;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.ServiceFolders;
import dev.spindle.servicefiles.Spelling;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary =
        "ServiceLoader only reads a file in META-INF/services that has its service's binary name",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceFileName extends BugChecker implements CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;
  private static final int MAX_EDITS = 2;

  @Override
  public Description matchCompilationUnit(CompilationUnitTree tree, VisitorState state) {
    FileReport.report(this, state, module -> problems(module, JavacCompilation.of(state)));
    return NO_MATCH;
  }

  private static List<FileProblem> problems(ModuleSources module, JavacCompilation compilation) {
    List<Path> roots = new ArrayList<>(module.folders().resourceRoots());
    module.folders().classOutput().ifPresent(roots::add);
    // By relative path, so that the copy in the output is not reported again.
    Map<Path, FileProblem> problems = new LinkedHashMap<>();
    for (Path root : roots) {
      for (Path path : ServiceFolders.filesUnder(root)) {
        judge(root, path, module, compilation)
            .ifPresent(problem -> problems.putIfAbsent(root.relativize(path), problem));
      }
    }
    return List.copyOf(problems.values());
  }

  private static Optional<FileProblem> judge(
      Path root, Path path, ModuleSources module, JavacCompilation compilation) {
    String name = String.valueOf(path.getFileName());
    String actual = root.relativize(path).toString().replace(File.separatorChar, '/');
    boolean stranded = module.serviceFiles().isStranded(path);
    boolean inPlace = actual.equals(ServiceFileFormat.FOLDER + "/" + name) && !stranded;
    if (inPlace && module.findClass(name).isPresent()) {
      return Optional.empty();
    }
    // Only the entries show that this is meant as a service file, and of which service.
    List<TypeElement> providers =
        ServiceFileContent.read(path).lines().stream()
            .map(line -> line.entry().replace("\uFEFF", ""))
            .flatMap(
                entry ->
                    module.findClass(entry).or(() -> module.findByCanonicalName(entry)).stream())
            .toList();
    Map<String, TypeElement> supertypes = new HashMap<>();
    for (TypeElement provider : providers) {
      Hierarchy.withSupertypes(provider).stream()
          .skip(1)
          .forEach(type -> supertypes.put(compilation.binaryName(type), type));
    }
    if (stranded) {
      module.findClass(name).ifPresent(service -> supertypes.put(name, service));
    }
    Optional<String> meant = meantService(name, supertypes);
    if (meant.isEmpty()) {
      return Optional.empty();
    }
    TypeElement service = Objects.requireNonNull(supertypes.get(meant.get()));
    List<TypeElement> lost =
        providers.stream()
            .filter(provider -> Hierarchy.isSubtype(provider, service))
            .filter(provider -> !module.providers().isOnClassPath(service, provider))
            .toList();
    if (lost.isEmpty() && !(stranded && providers.isEmpty())) {
      return Optional.empty();
    }
    Renaming renaming = Renaming.ofFile(actual, meant.get());
    if (renaming == Renaming.SWITCHED_OFF
        || (!stranded && isReadAsItIs(actual, service, module, compilation))) {
      return Optional.empty();
    }
    Optional<Path> resources =
        module
            .folders()
            .resourcesInsteadOf(root)
            .filter(unused -> stranded || !isCopied(actual, module));
    Path destination =
        resources.orElse(root).resolve(ServiceFileFormat.FOLDER).resolve(meant.get());
    return Optional.of(
        new FileProblem(
                path,
                0,
                "%s, and so %swill not find %s. Move it to %s%s/%s"
                    .formatted(
                        stranded
                            ? "The build does not copy this file to the output"
                            : "ServiceLoader will never read this file",
                        stranded ? "ServiceLoader " : "",
                        lost.isEmpty() ? "its entries" : describe(lost),
                        resources.map(folder -> lastNames(folder) + "/").orElse(""),
                        ServiceFileFormat.FOLDER,
                        meant.get()),
                Stream.concat(lost.stream().limit(1), Stream.of(service)).toList(),
                Optional.empty())
            .movedTo(
                Optional.of(destination)
                    .filter(
                        unused ->
                            renaming == Renaming.SLIP
                                && (stranded
                                    || !Readers.in(module, compilation).includeOwn(service)))));
  }

  /** A reader of its own has its own names and places, and moving the file would take it away. */
  private static boolean isReadAsItIs(
      String path, TypeElement service, ModuleSources module, JavacCompilation compilation) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    NameSearch mentions = new NameSearch(compilation, module);
    return Stream.of(path, folder)
            .filter(name -> !(ServiceFileFormat.FOLDER + "/").startsWith(name))
            .anyMatch(
                name ->
                    mentions.countStrings("\"" + name + "\"")
                            + mentions.countStrings("\"/" + name + "\"")
                        > 0)
        || Readers.in(module, compilation).areOwn(service)
        || (!path.endsWith("/" + compilation.binaryName(service))
            && Readers.in(module, compilation).lookFor(path.substring(folder.length())));
  }

  private static boolean isCopied(String relative, ModuleSources module) {
    return module
        .folders()
        .classOutput()
        .filter(output -> Files.exists(output.resolve(relative)))
        .isPresent();
  }

  /** As in src/main/resources. */
  private static String lastNames(Path folder) {
    return folder
        .subpath(Math.max(folder.getNameCount() - 3, 0), folder.getNameCount())
        .toString()
        .replace(File.separatorChar, '/');
  }

  private static Optional<String> meantService(
      String fileName, Map<String, TypeElement> supertypes) {
    String name = Renaming.withoutStrayEnding(fileName);
    String simpleName = name.substring(name.lastIndexOf('.') + 1);
    return Stream.of(fileName, name)
        .flatMap(
            candidate ->
                supertypes.keySet().stream()
                    .sorted()
                    .filter(
                        service ->
                            service
                                .replace('$', '.')
                                .equalsIgnoreCase(candidate.replace('$', '.'))))
        .findFirst()
        .or(
            () ->
                Spelling.nearest(name, supertypes.keySet(), MAX_EDITS)
                    .filter(near -> near.length() > 4 * MAX_EDITS))
        // A service that has moved to another package, as from javax to jakarta, or was named
        // without one.
        .or(
            () ->
                supertypes.entrySet().stream()
                    .filter(entry -> entry.getValue().getSimpleName().contentEquals(simpleName))
                    .map(Map.Entry::getKey)
                    .sorted()
                    .findFirst());
  }
}
