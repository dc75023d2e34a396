package dev.spindle.checks.report;

import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Imports;
import dev.spindle.model.Declarations;
import dev.spindle.model.DefinitionReader;
import dev.spindle.model.Flaw;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Registration;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;

/**
 * Reports a registration whose service is wrong or unknown, with one fix for each that could be
 * right.
 */
public record ServiceChoices(BugChecker check, VisitorState state) {
  private static final Set<String> RARELY_SERVICES =
      Set.of(
          "java.io.Closeable",
          "java.io.Serializable",
          "java.lang.AutoCloseable",
          "java.lang.Cloneable",
          "java.lang.Comparable");

  public void report(ClassTree tree, String consequence, Predicate<Registration> matters) {
    JavacCompilation compilation = JavacCompilation.of(state);
    List<Registration> registrations = compilation.registrationsIn(ASTHelpers.getSymbol(tree));
    for (Registration registration : registrations) {
      for (List<Flaw> flaws : new FlawReport(check, state).select(registration.flaws())) {
        if (!matters.test(registration)) {
          continue;
        }
        Optional<AnnotationSource> annotation = AnnotationSource.of(registration, compilation);
        Finding finding =
            new Finding(
                check,
                annotation.map(AnnotationSource::path).orElse(state.getPath()),
                FlawReport.causes(flaws) + consequence);
        List<TypeElement> choices = choices(registration, flaws.get(0), registrations);
        for (TypeElement service : choices) {
          finding =
              finding.fix(
                  annotation
                      .flatMap(source -> name(service, describe(service, choices), source))
                      .map(fix -> fix.asGuessIf(choices.size() > 1)));
        }
        finding.report(state);
      }
    }
  }

  /** The likeliest first: a namesake of what was written, a definition, and then the rest. */
  private static List<TypeElement> choices(
      Registration registration, Flaw flaw, List<Registration> all) {
    Set<TypeElement> choices = new LinkedHashSet<>();
    flaw.culprits().forEach(culprit -> choices.add((TypeElement) culprit));
    List.copyOf(choices).stream()
        .flatMap(type -> Hierarchy.withSupertypes(type).stream())
        .filter(DefinitionReader::isService)
        .forEach(choices::add);
    all.stream()
        .filter(other -> other.element().equals(registration.element()))
        .forEach(other -> other.service().ifPresent(choices::remove));
    String written = registration.service().map(Declarations::describe).orElse("");
    return choices.stream()
        .filter(
            type ->
                Declarations.isVisibleFrom(Declarations.packageOf(registration.element()), type))
        .sorted(
            Comparator.comparing((TypeElement type) -> !describe(type).equals(written))
                .thenComparing(type -> !DefinitionReader.isService(type))
                .thenComparing(type -> RARELY_SERVICES.contains(type.getQualifiedName().toString()))
                .thenComparing(type -> !type.getKind().isInterface()))
        .toList();
  }

  private static Optional<Fix> name(
      TypeElement service, String described, AnnotationSource annotation) {
    Optional<Fix> fix =
        annotation.set("Provide " + described, "value", annotation.names().of(service) + ".class");
    fix.ifPresent(
        found ->
            annotation.value("value").ifPresent(old -> Imports.removeThoseOnlyUsedBy(found, old)));
    return fix;
  }
}
