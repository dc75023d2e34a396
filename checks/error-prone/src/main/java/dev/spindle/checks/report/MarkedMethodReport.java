package dev.spindle.checks.report;

import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.MethodTree;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Mender;
import dev.spindle.model.AnnotationUse;
import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.Flaw;
import dev.spindle.model.Flaw.Cause;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Reports on a method that carries {@code @ServiceId}, {@code @ServiceFilter} or
 * {@code @ServiceSorter}.
 */
public record MarkedMethodReport(BugChecker check, String annotation, VisitorState state) {
  private static final List<String> ID_MEMBERS = List.of("loadById", "getById", "ID_PATTERN");

  public void report(MethodTree tree) {
    ExecutableElement method = ASTHelpers.getSymbol(tree);
    if (!JavacCompilation.of(state).hasMetSpindle()
        || AnnotationUse.find(method, annotation).isEmpty()) {
      return;
    }
    JavacCompilation compilation = JavacCompilation.of(state);
    TypeElement owner = Declarations.classOf(method);
    Optional<Definition> definition = compilation.definitionOf(owner);
    if (definition.isEmpty()) {
      // AutoValue and its like copy a method's annotations to the code that they generate.
      if (!compilation.isEditable(state.getPath().getCompilationUnit())) {
        return;
      }
      String name = annotation.substring(annotation.lastIndexOf('.') + 1);
      new Finding(
              check,
              state.getPath(),
              "%s is not a @ServiceDefinition, so no loader will heed the @%s on %s"
                  .formatted(describe(owner), name, describe(method)))
          .fix(removal(method))
          .report(state);
      return;
    }
    List<Flaw> own =
        definition.get().flaws().stream().filter(flaw -> flaw.site().equals(method)).toList();
    for (List<Flaw> flaws : new FlawReport(check, state).select(own)) {
      new Finding(
              check,
              state.getPath(),
              FlawReport.causes(flaws) + FlawReport.consequence(definition.get()))
          .fix(new Mender(compilation).mend(flaws))
          .fix(removal(method).filter(unused -> !takesUsedMembersAway(flaws)))
          .report(state);
    }
  }

  private Optional<Fix> removal(ExecutableElement method) {
    return AnnotationSource.on(method, annotation, JavacCompilation.of(state)).stream()
        .findFirst()
        .flatMap(AnnotationSource::remove)
        .map(Fix::asGuess);
  }

  /** Without its only id method, the loader loses members that other code may call. */
  private boolean takesUsedMembersAway(List<Flaw> flaws) {
    Usages usages = new Usages(JavacCompilation.of(state));
    return annotation.equals(AnnotationUse.ID)
        && flaws.stream().noneMatch(flaw -> flaw.cause() == Cause.SEVERAL)
        && ID_MEMBERS.stream().anyMatch(name -> !usages.named(name).isEmpty());
  }
}
