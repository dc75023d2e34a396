package dev.spindle.checks.compilation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.model.Hierarchy;
import dev.spindle.project.JavaText;
import dev.spindle.servicefiles.Renaming;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.ServiceFolders;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Finds the registrations that someone has switched off, which no fix may bring back. */
public final class SwitchedOff {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_$]+(\\.[\\p{L}\\p{N}_$]+)*+");

  /** A line of a comment that could be a directive, or a part of one. */
  private static final Pattern LIKE_DIRECTIVE =
      Pattern.compile("[/*\\s,]*(provides\\s.*|(with\\s+)?[\\w.]+\\s*([,;].*|\\*/|//.*)?)");

  private static final Pattern COMMENTED_ANNOTATION =
      Pattern.compile(
          "(?m)(?://|/\\*(?!\\*))[ \\t]*@[\\w.]*(?:ServiceProvider|AutoService|MetaInfServices)\\b");

  private final JavacCompilation compilation;
  private final ModuleSources module;

  /** The names in the comments of service files, and in files that were renamed. */
  private final Set<String> inFiles = new HashSet<>();

  private SwitchedOff(JavacCompilation compilation, ModuleSources module) {
    this.compilation = compilation;
    this.module = module;
    List<Path> roots = new ArrayList<>(module.folders().resourceRoots());
    module.folders().classOutput().ifPresent(roots::add);
    for (Path root : roots) {
      ServiceFolders.filesUnder(root).forEach(file -> read(root, ServiceFileContent.read(file)));
    }
  }

  public static SwitchedOff in(ModuleSources module, JavacCompilation compilation) {
    return compilation.sharedIn(
        module, SwitchedOff.class, () -> new SwitchedOff(compilation, module));
  }

  private void read(Path root, ServiceFileContent file) {
    new String(file.bytes(), UTF_8)
        .lines()
        .filter(line -> line.strip().matches("[#;!/*-].*"))
        .forEach(line -> namesIn(line).forEach(inFiles::add));
    String path = root.relativize(file.path()).toString().replace(File.separatorChar, '/');
    if (path.startsWith(ServiceFileFormat.FOLDER + "/")
        && module.findClass(file.name()).isPresent()) {
      return;
    }
    for (ServiceFileFormat.Line line : file.lines()) {
      if (module.findClass(line.entry()).stream()
          .flatMap(type -> Hierarchy.withSupertypes(type).stream())
          .anyMatch(
              service -> Renaming.ofFile(path, compilation.binaryName(service)) != Renaming.SLIP)) {
        inFiles.add(line.entry());
      }
    }
  }

  private static Stream<String> namesIn(String text) {
    return NAME.matcher(text).results().map(MatchResult::group);
  }

  /** Whether an entry, an annotation or a directive for the class is there, and out of use. */
  public boolean has(TypeElement type) {
    return hasEntryFor(type) || hasDirectiveFor(type);
  }

  /** In a service file, or as an annotation. */
  public boolean hasEntryFor(TypeElement type) {
    return inFiles.contains(compilation.binaryName(type))
        || compilation
            .path(type)
            .filter(path -> COMMENTED_ANNOTATION.matcher(compilation.textOf(path).text()).find())
            .isPresent();
  }

  public boolean hasDirectiveFor(TypeElement type) {
    return module
        .declaration()
        .map(path -> compilation.textOf(path).text())
        .or(module::uncompiledDeclaration)
        .stream()
        .flatMap(text -> JavaText.commentsOf(text).filter(comment -> !comment.startsWith("/**")))
        .flatMap(String::lines)
        .filter(LIKE_DIRECTIVE.asMatchPredicate())
        .flatMap(SwitchedOff::namesIn)
        .anyMatch(name -> ("." + name).endsWith("." + type.getSimpleName()));
  }
}
