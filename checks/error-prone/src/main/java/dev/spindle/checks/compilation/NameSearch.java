package dev.spindle.checks.compilation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.spindle.checks.text.SourceText;
import dev.spindle.project.JavaText;
import dev.spindle.project.OtherLanguages;
import dev.spindle.project.ResourceFiles;
import dev.spindle.project.SourcePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;

/**
 * Searches a module's texts for a name. Text is there under every compile policy, also for the
 * sources that a partial rebuild leaves out.
 */
public record NameSearch(JavacCompilation compilation, ModuleSources module) {
  private static final int MAX_BYTES = 1 << 20;

  /** How often the sources have a string, which is given with its quotes. */
  public long countStrings(String literal) {
    return module.unitsWith(literal).stream()
        .map(compilation.sources()::textOfFound)
        .flatMap(JavaText::stringsOf)
        .filter(literal::equals)
        .count();
  }

  /** Whether code outside the class makes, extends or names it. */
  public boolean takeUp(TypeElement type) {
    String name = type.getSimpleName().toString();
    Optional<TreePath> own = compilation.path(type);
    for (CompilationUnitTree unit : module.unitsWith(name)) {
      SourceText source = compilation.sources().textOf(unit);
      if (takesUp(
          own.filter(path -> path.getCompilationUnit().equals(unit))
              .map(path -> without(path, source))
              .orElse(source.text()),
          type)) {
        return true;
      }
    }
    return false;
  }

  private static String without(TreePath path, SourceText source) {
    return source.isWritten(path.getLeaf())
        ? source.text().substring(0, source.start(path.getLeaf()))
            + source.text().substring(source.end(path.getLeaf()))
        : source.text();
  }

  private boolean takesUp(String source, TypeElement type) {
    String simple = Pattern.quote(type.getSimpleName().toString());
    String qualified = compilation.binaryName(type).replaceAll("[.$]", "[.\\$/]");
    Pattern inCode =
        Pattern.compile(
            "\\b(new|extends)\\s+(@\\S+\\s+)*([\\w.]+\\.)?%s\\b|\\b%1$s\\s*(::\\s*new|\\.\\s*class)\\b"
                .formatted(simple));
    Pattern inString = Pattern.compile("^\"[.$]?%s\"$|%s\\b".formatted(simple, qualified));
    return inCode.matcher(JavaText.codeOf(source)).find()
        || JavaText.stringsOf(source).anyMatch(string -> inString.matcher(string).find());
  }

  /** Whether a resource, or a source that javac does not see now, may name the class. */
  public boolean areInOtherFiles(TypeElement type) {
    String name = type.getSimpleName().toString();
    Pattern word = Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
    String qualified = type.getQualifiedName().toString();
    for (Path file : compilation.sharedIn(module, OtherFiles.class, this::otherFiles).all()) {
      String text = read(file);
      if (!text.contains(name)) {
        continue;
      }
      boolean found;
      if (!OtherLanguages.isSourceOfAny(file)) {
        found = text.replace('$', '.').contains(qualified);
      } else if (file.toString().endsWith(".java") && !file.endsWith("module-info.java")) {
        found = takesUp(text, type);
      } else {
        found = word.matcher(text).find();
      }
      if (found) {
        return true;
      }
    }
    return false;
  }

  private record OtherFiles(Set<Path> all) {}

  private OtherFiles otherFiles() {
    Set<Path> files = new LinkedHashSet<>(UnseenSources.of(compilation, module).files());
    List<Path> roots =
        module.folders().resourceRoots().stream().map(compilation::usersFile).toList();
    compilation.sources().observer().readResources(roots);
    files.addAll(ResourceFiles.under(roots));
    SourcePaths paths = new SourcePaths();
    module
        .units()
        .forEach(
            unit ->
                paths
                    .of(unit.getSourceFile())
                    .map(compilation::usersFile)
                    .ifPresent(files::remove));
    return new OtherFiles(files);
  }

  private static String read(Path file) {
    try {
      return Files.isRegularFile(file) && Files.size(file) <= MAX_BYTES
          ? new String(Files.readAllBytes(file), UTF_8)
          : "";
    } catch (IOException unreadable) {
      return "";
    }
  }
}
