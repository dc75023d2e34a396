package dev.spindle.hints.fixer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.ProvidesTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.spindle.checks.text.Edit;
import dev.spindle.checks.text.SourceText;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.PathOptions;
import dev.spindle.hints.javac.JavacErrors;
import dev.spindle.hints.mirror.Mirror;
import dev.spindle.hints.mirror.OwnedFiles;
import dev.spindle.hints.mirror.Pass;
import dev.spindle.project.BuildOptions;
import dev.spindle.project.OtherLanguages;
import dev.spindle.servicefiles.Listing;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.Spelling;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Mends a {@code provides} that names a class which is gone. That is an error of javac's own, so no
 * check gets to see it in a build.
 */
final class StaleProvides {
  private static final int MAX_EDITS = 2;
  private static final Pattern UNRESOLVED =
      Pattern.compile("compiler\\.err\\.(cant\\.resolve.*|doesnt\\.exist)");

  private final BuildRecord build;
  private final Draft draft;
  private final Mirror mirror;
  private final Set<String> tried = new HashSet<>();

  StaleProvides(BuildRecord build, Draft draft, Mirror mirror) {
    this.build = build;
    this.draft = draft;
    this.mirror = mirror;
  }

  /** Mends one name, and returns whether there was one. */
  boolean mend(Pass.Result result) throws IOException {
    List<JavacErrors.Entry> errors =
        result.errors().stream()
            .filter(error -> UNRESOLVED.matcher(error.code()).matches())
            .toList();
    // Another language's classes are unresolved until its own compiler has run.
    if (errors.isEmpty()
        || OtherLanguages.areAmong(build.roots())
        || OtherLanguages.areAmong(
            PathOptions.among(build.errorProne(), BuildOptions.OTHER_ROOTS))) {
      return false;
    }
    Path copy = errors.get(0).file().orElseThrow();
    Path file = mirror.originalOf(copy);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  Writer.nullWriter(),
                  manager,
                  new JavacErrors(),
                  List.of("-proc:none"),
                  null,
                  manager.getJavaFileObjects(copy));
      CompilationUnitTree unit = task.parse().iterator().next();
      Declaration declaration =
          new Declaration(
              file, unit, new SourceText(unit, Trees.instance(task).getSourcePositions()));
      for (Tree directive : unit.getModule().getDirectives()) {
        if (directive instanceof ProvidesTree provides && draft.canEdit(file)) {
          for (ExpressionTree name : provides.getImplementationNames()) {
            if (errors.stream().anyMatch(error -> declaration.covers(name, error))
                && mend(declaration, provides, name)) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private record Declaration(Path file, CompilationUnitTree unit, SourceText source) {

    /** An error about an imported class stands at its import. */
    boolean covers(Tree name, JavacErrors.Entry error) {
      return Stream.concat(Stream.of(name), importOf(name).stream())
          .anyMatch(
              tree -> source.start(tree) <= error.offset() && error.offset() < source.end(tree));
    }

    Optional<ImportTree> importOf(Tree name) {
      String first = name.toString().replaceFirst("\\..*", "");
      return unit.getImports().stream()
          .filter(one -> one.getQualifiedIdentifier().toString().endsWith("." + first))
          .map(ImportTree.class::cast)
          .findFirst();
    }

    String qualified(Tree name) {
      return importOf(name)
              .map(one -> one.getQualifiedIdentifier().toString().replaceFirst("[^.]*$", ""))
              .orElse("")
          + name;
    }

    long mentionsOf(String name) {
      return unit.getModule().getDirectives().stream()
          .flatMap(
              directive ->
                  directive instanceof ProvidesTree provides
                      ? provides.getImplementationNames().stream()
                      : Stream.<ExpressionTree>empty())
          .filter(other -> qualified(other).equals(name))
          .count();
    }
  }

  private boolean mend(Declaration declaration, ProvidesTree directive, ExpressionTree name)
      throws IOException {
    String gone = declaration.qualified(name);
    String service = declaration.qualified(directive.getServiceName());
    List<String> classes = topLevelClasses();
    // A source that is there but is not compiled is for a person to explain.
    if (classes.contains(gone) || !tried.add(service + " " + gone)) {
      return false;
    }
    SourceText source = declaration.source();
    Optional<String> successor = successorOf(gone, directive, declaration, classes);
    List<Edit> edits = new ArrayList<>();
    edits.add(
        successor
            .map(text -> new Edit(source.start(name), source.end(name), text))
            .orElseGet(() -> removal(directive, name, source)));
    if (declaration.mentionsOf(gone) == 1) {
      declaration
          .importOf(name)
          .filter(one -> one.getQualifiedIdentifier().toString().equals(gone))
          .map(source::remove)
          .ifPresent(edits::add);
    }
    StringBuilder text = new StringBuilder(source.text());
    edits.forEach(edit -> text.replace(edit.start(), edit.end(), edit.text()));
    draft.write(
        declaration.file(),
        text.toString().getBytes(UTF_8),
        List.of(
            successor
                .map(other -> "Provide %s in place of %s, which is gone".formatted(other, gone))
                .orElse("Stop providing %s, which is gone".formatted(gone))));
    if (successor.isEmpty()) {
      removeEntries(service, gone);
    }
    return true;
  }

  /** A class that was moved or misspelt must not be taken for deleted, or its provider is lost. */
  private Optional<String> successorOf(
      String gone, ProvidesTree directive, Declaration declaration, List<String> classes) {
    Set<String> named =
        directive.getImplementationNames().stream()
            .map(declaration::qualified)
            .collect(Collectors.toSet());
    Pattern subtype =
        Pattern.compile(
            "\\b(implements|extends)\\b[^{;]*\\b"
                + Pattern.quote(simpleNameOf(directive.getServiceName().toString()))
                + "\\b");
    Predicate<String> says =
        name -> textOf(name).filter(text -> subtype.matcher(text).find()).isPresent();
    Predicate<String> mayBeSubtype =
        name ->
            textOf(name)
                .filter(text -> text.matches("(?s).*\\b(implements|extends)\\b.*"))
                .isPresent();
    List<String> unnamed = classes.stream().filter(name -> !named.contains(name)).toList();
    return unnamed.stream()
        .filter(name -> simpleNameOf(name).equals(simpleNameOf(gone)))
        .filter(mayBeSubtype)
        .findFirst()
        .or(
            () ->
                Spelling.nearest(gone, unnamed, MAX_EDITS)
                    .filter(says)
                    .filter(near -> simpleNameOf(near).length() > MAX_EDITS + 1));
  }

  private static Edit removal(ProvidesTree directive, ExpressionTree name, SourceText source) {
    List<? extends ExpressionTree> names = directive.getImplementationNames();
    int index = names.indexOf(name);
    if (names.size() == 1) {
      return source.remove(directive);
    }
    return index == 0
        ? new Edit(source.start(name), source.start(names.get(1)), "")
        : new Edit(source.end(names.get(index - 1)), source.end(name), "");
  }

  /** A module provides only its own classes, so this one is not in some jar of the run time. */
  private void removeEntries(String service, String gone) throws IOException {
    for (Path root : new OwnedFiles(build).resourceRoots()) {
      for (Path copy : Listing.of(mirror.copyOf(root.resolve(ServiceFileFormat.FOLDER)))) {
        Path file = mirror.originalOf(copy);
        if (String.valueOf(copy.getFileName()).replace('$', '.').equals(service)
            && draft.canEdit(file)) {
          String before = new String(draft.read(file), ISO_8859_1);
          String after =
              Stream.of(before.split("(?<=\n)|(?<=\r)(?!\n)"))
                  .filter(
                      line ->
                          !new String(ServiceFileFormat.entryOf(line).getBytes(ISO_8859_1), UTF_8)
                              .replace('$', '.')
                              .equals(gone))
                  .collect(Collectors.joining());
          if (!after.equals(before)) {
            draft.write(
                file,
                after.getBytes(ISO_8859_1),
                List.of("Remove %s, which is gone".formatted(gone)));
          }
        }
      }
    }
  }

  private List<String> topLevelClasses() {
    List<String> names = new ArrayList<>();
    for (Path root : build.roots()) {
      for (Path source : mirror.sources()) {
        if (source.startsWith(root)) {
          names.add(
              root.relativize(source)
                  .toString()
                  .replace(File.separatorChar, '.')
                  .replaceFirst("\\.java$", ""));
        }
      }
    }
    return names;
  }

  private Optional<String> textOf(String className) {
    return build.roots().stream()
        .flatMap(root -> draft.textOf(root.resolve(className.replace('.', '/') + ".java")).stream())
        .findFirst();
  }

  private static String simpleNameOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
