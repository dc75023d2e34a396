package dev.spindle.generator;

import dev.spindle.generator.ide.FlawLevels;
import dev.spindle.generator.ide.ShownFlaws;
import dev.spindle.model.Flaw;
import dev.spindle.model.Hierarchy;
import dev.spindle.project.BuildOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** What the generator of one module tells the user. */
final class Messages {
  private final CompilerAccess compiler;
  private final boolean checksCanRun;
  private final List<ShownFlaws.Shown> shown = new ArrayList<>();
  private boolean flawed;

  Messages(CompilerAccess compiler, boolean checksCanRun) {
    this.compiler = compiler;
    this.checksCanRun = checksCanRun;
  }

  void report(Flaw flaw) {
    if (!flawed && compiler.isSet(BuildOptions.MARKS_FLAWS)) {
      flawed = true;
      markFlawed();
    }
    Diagnostic.Kind kind = kindOf(flaw);
    if (kind == Diagnostic.Kind.NOTE) {
      messager().printMessage(kind, flaw.asNote(), flaw.site());
    } else {
      show(kind, "[%s] %s".formatted(flaw.check(), flaw.message()), flaw);
    }
  }

  /** Only a note where a check can explain it, since an error here would stop every check. */
  private Diagnostic.Kind kindOf(Flaw flaw) {
    if (checksCanRun) {
      return Diagnostic.Kind.NOTE;
    }
    return compiler.ide.isPresent()
        ? FlawLevels.of(flaw, compiler.environment.getOptions())
        : Diagnostic.Kind.ERROR;
  }

  /** At the faulty attribute if there is one, which is where the check offers its fix. */
  private void show(Diagnostic.Kind kind, String message, Flaw flaw) {
    Element site = flaw.site();
    if (compiler.isEclipse()) {
      while (!eclipseMarks(site) && site.getEnclosingElement() instanceof TypeElement outer) {
        site = outer;
      }
      if (eclipseMarks(site)) {
        shown.add(ShownFlaws.Shown.of(flaw));
      }
    }
    for (AnnotationMirror annotation : site.getAnnotationMirrors()) {
      for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> attribute :
          annotation.getElementValues().entrySet()) {
        if (Hierarchy.nameOf(annotation.getAnnotationType()).startsWith("dev.spindle.")
            && attribute.getKey().getSimpleName().contentEquals(flaw.attribute())) {
          messager().printMessage(kind, message, site, annotation, attribute.getValue());
          return;
        }
      }
    }
    messager().printMessage(kind, message, site);
  }

  /** Eclipse only logs a message about one of the other kinds. */
  private static boolean eclipseMarks(Element element) {
    return element.getKind() != ElementKind.RECORD
        && element.getKind() != ElementKind.ENUM_CONSTANT;
  }

  /**
   * Eclipse only logs an error that has no element, so there it gets any class that is compiled.
   */
  void fail(String message) {
    compiler.compiledByEclipse.stream()
        .flatMap(name -> compiler.findType(name).stream())
        .filter(Messages::eclipseMarks)
        .findFirst()
        .ifPresentOrElse(
            type -> messager().printMessage(Diagnostic.Kind.ERROR, message, type),
            () -> messager().printMessage(Diagnostic.Kind.ERROR, message));
  }

  /** Tells Spindle's language server what Eclipse shows. */
  void shareShown() {
    Optional<Path> classes =
        compiler.isEclipse()
            ? compiler.folder(StandardLocation.CLASS_OUTPUT, false).root()
            : Optional.empty();
    try {
      if (classes.isPresent()) {
        ShownFlaws.update(classes.get(), compiler.compiledByEclipse, shown);
      }
    } catch (IOException e) {
      messager().printMessage(Diagnostic.Kind.NOTE, "Spindle may show a finding twice: " + e);
    }
  }

  private void markFlawed() {
    try {
      compiler
          .folder(StandardLocation.SOURCE_OUTPUT, false)
          .write(BuildOptions.FLAW_MARK, new byte[0], List.of());
    } catch (IOException e) {
      fail("Spindle could not write %s: %s".formatted(BuildOptions.FLAW_MARK, e));
    }
  }

  private Messager messager() {
    return compiler.environment.getMessager();
  }
}
