package dev.spindle.hints.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.support.rewrite.OldAnnotations;
import dev.spindle.hints.BuildRecord;
import dev.spindle.hints.Hint;
import dev.spindle.hints.HintCollector;
import dev.spindle.hints.javac.CheckRunner;
import dev.spindle.hints.javac.FileManagers;
import dev.spindle.hints.javac.JavacErrors;
import dev.spindle.hints.javac.ProjectProcessors;
import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.Hierarchy;
import dev.spindle.project.SourceRoots;
import dev.spindle.servicefiles.VersionedOutput;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** One run of javac and the checks over some mirrored files. */
public record Pass(
    BuildRecord build, Mirror mirror, ProjectProcessors processors, CheckRunner checks) {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  /**
   * What a pass found.
   *
   * @param services for each file, those that it defines, provides or is a hook of
   * @param sound whether javac had no error
   * @param unchecked why some files were not checked to their end
   * @param unmigrated in a migration, each declaration that has another tool's annotation
   */
  public record Result(
      List<Hint> hints,
      Map<Path, Set<String>> services,
      boolean sound,
      List<JavacErrors.Entry> errors,
      List<String> unchecked,
      List<String> unmigrated) {}

  /**
   * Those of the files that have a syntax error, which would stop annotation processing for all.
   */
  Set<Path> unparsable(Collection<Path> files) throws IOException {
    if (files.isEmpty()) {
      return Set.of();
    }
    JavacErrors errors = new JavacErrors();
    List<String> options = new ArrayList<>(build.options());
    options.addAll(List.of("-proc:none", "-Xmaxerrs", String.valueOf(Integer.MAX_VALUE)));
    try (StandardJavaFileManager manager = FileManagers.open(build, errors, UTF_8)) {
      task(files, options, manager, errors).parse();
    }
    return errors.all.stream()
        .flatMap(error -> error.file().stream())
        .map(mirror::originalOf)
        .collect(Collectors.toSet());
  }

  private JavacTask task(
      Collection<Path> files,
      List<String> options,
      StandardJavaFileManager manager,
      JavacErrors errors) {
    List<Path> copies = files.stream().sorted().map(mirror::copyOf).toList();
    return (JavacTask)
        JAVAC.getTask(
            Writer.nullWriter(),
            manager,
            errors,
            options,
            null,
            manager.getJavaFileObjectsFromPaths(copies));
  }

  /** With {@code writeClasses}, a sound pass leaves class files in the output for later ones. */
  public Result run(
      Collection<Path> files,
      Path classes,
      Path generated,
      boolean writeClasses,
      BooleanSupplier cancelled)
      throws IOException {
    Runnable checkpoint =
        () -> {
          if (cancelled.getAsBoolean()) {
            throw new CancellationException();
          }
        };
    try {
      return files.isEmpty()
          ? new Result(List.of(), Map.of(), false, List.of(), List.of(), List.of())
          : compile(
              files,
              Files.createDirectories(classes),
              Files.createDirectories(generated),
              writeClasses,
              checkpoint);
    } catch (RuntimeException e) {
      // javac wraps what a listener throws.
      checkpoint.run();
      throw e;
    }
  }

  private Result compile(
      Collection<Path> files,
      Path classes,
      Path generated,
      boolean writeClasses,
      Runnable checkpoint)
      throws IOException {

    List<String> options = new MirrorOptions(build, mirror, classes, generated).toList();
    JavacErrors errors = new JavacErrors();
    try (StandardJavaFileManager manager = FileManagers.open(build, errors, UTF_8)) {
      JavacTask task = task(files, options, manager, errors);
      task.setProcessors(processors.create());
      task.addTaskListener(
          new TaskListener() {
            @Override
            public void started(TaskEvent event) {
              checkpoint.run();
            }
          });
      Iterable<? extends CompilationUnitTree> units = task.parse();
      task.analyze();
      HintCollector collector = new HintCollector(file -> usersFile(file, classes, generated));
      List<String> unchecked = checks.scan(task, units, collector, checkpoint);
      Map<Path, Set<String>> services =
          collector.compilation().map(this::servicesByFile).orElse(Map.of());
      List<String> unmigrated =
          collector
              .compilation()
              .filter(unused -> checks.migrates())
              .map(this::unmigratedIn)
              .orElse(List.of());
      if (writeClasses && errors.all.isEmpty()) {
        task.generate();
      }
      List<Hint> hints = new ArrayList<>(collector.hints());
      // An error can keep a processor from running, through no fault of the build.
      hints.removeIf(
          hint ->
              !errors.all.isEmpty()
                  && hint.rule()
                      .name()
                      .matches("ServiceProviderUnregistered|OtherProcessorNotRun"));
      return new Result(hints, services, errors.all.isEmpty(), errors.all, unchecked, unmigrated);
    }
  }

  private List<String> unmigratedIn(JavacCompilation compilation) {
    return OldAnnotations.declarationsIn(compilation).stream()
        .map(
            one ->
                "%s:%d: %s still has @%s"
                    .formatted(
                        SourceRoots.pathOf(one.unit().getSourceFile())
                            .map(mirror::originalOf)
                            .orElseThrow(),
                        one.line(),
                        one.name(),
                        one.annotation()))
        .toList();
  }

  private Path usersFile(Path file, Path classes, Path generated) {
    if (file.startsWith(generated) && !build.sourceOutput().isEmpty()) {
      return Path.of(build.sourceOutput()).resolve(generated.relativize(file));
    }
    Path top = VersionedOutput.of(classes).map(VersionedOutput::base).orElse(classes);
    return file.startsWith(top)
        ? Path.of(build.classOutput()).resolve(classes.relativize(file)).normalize()
        : mirror.originalOf(file);
  }

  private Map<Path, Set<String>> servicesByFile(JavacCompilation compilation) {
    Map<Path, Set<String>> services = new HashMap<>();
    for (CompilationUnitTree unit : compilation.sources().allCode()) {
      Set<String> names = new HashSet<>();
      ModuleSources module = compilation.moduleOf(unit);
      for (Tree declaration : unit.getTypeDecls()) {
        if (ASTHelpers.getDeclaredSymbol(declaration) instanceof TypeElement topLevel) {
          Declarations.withMemberTypes(topLevel)
              .forEach(type -> addServices(type, module, compilation, names));
        }
      }
      SourceRoots.pathOf(unit.getSourceFile())
          .map(mirror::originalOf)
          .filter(mirror::has)
          .ifPresent(file -> services.put(file, names));
    }
    return services;
  }

  /** Names each class that ties files together: a service, a provider, a hook or a batch type. */
  private static void addServices(
      TypeElement type, ModuleSources module, JavacCompilation compilation, Set<String> names) {
    names.add(type.getQualifiedName().toString());
    module
        .providers()
        .in(type)
        .forEach(provider -> names.add(provider.service().getQualifiedName().toString()));
    for (Definition definition : compilation.definitionOf(type).stream().toList()) {
      Definition.CLASS_ATTRIBUTES.forEach(
          attribute ->
              definition.annotation().type(attribute).map(Hierarchy::nameOf).ifPresent(names::add));
    }
  }
}
