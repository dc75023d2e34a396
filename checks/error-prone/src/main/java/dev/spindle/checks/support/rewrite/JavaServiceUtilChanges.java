package dev.spindle.checks.support.rewrite;

import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.util.ASTHelpers;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.Usages;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.text.Edit;
import dev.spindle.model.AnnotationUse;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.NameTemplate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * What Spindle does differently from java-service-util for one annotation, mostly from its 2.x.
 *
 * @param edits those that make up for a difference
 * @param notes each names one that is left, and its cure
 */
record JavaServiceUtilChanges(List<Edit> edits, List<String> notes) {
  private static final String PREFIX = OldAnnotations.JAVA_SERVICE_UTIL + ".";

  static JavaServiceUtilChanges of(AnnotationSource annotation) {
    JavaServiceUtilChanges changes =
        new JavaServiceUtilChanges(new ArrayList<>(), new ArrayList<>());
    String name = AnnotationSource.nameOf(annotation.tree());
    if (annotation.compilation().trees().getElement(annotation.declaration())
        instanceof TypeElement type) {
      if (name.equals(PREFIX + "ServiceProvider")) {
        changes.ofProvider(type, annotation);
      } else if (name.equals(PREFIX + "ServiceDefinition") && isVersion2(annotation)) {
        AnnotationUse.find(type, name)
            .ifPresent(use -> changes.ofDefinition(type, use, annotation));
      }
    }
    return changes;
  }

  /** 2.x has dropped an attribute and added one, and its providers can be members. */
  private static boolean isVersion2(AnnotationSource annotation) {
    ModuleSources module = annotation.compilation().moduleOf(annotation.source().unit());
    return module
            .findClass(PREFIX + "ServiceDefinition")
            .filter(type -> !hasMember(type, "mutability"))
            .isPresent()
        || module
            .findClass(PREFIX + "ServiceId")
            .filter(type -> hasMember(type, "formatMethodName"))
            .isPresent()
        || module
            .findClass(PREFIX + "ServiceProvider")
            .flatMap(type -> AnnotationUse.find(type, "java.lang.annotation.Target"))
            .filter(target -> target.values("value").size() > 1)
            .isPresent();
  }

  private static boolean hasMember(TypeElement type, String name) {
    return type.getEnclosedElements().stream()
        .anyMatch(member -> member.getSimpleName().contentEquals(name));
  }

  private void ofProvider(TypeElement provider, AnnotationSource annotation) {
    for (OldRegistration registration : OldRegistration.of(annotation, provider)) {
      boolean batched =
          Stream.of(PREFIX + "ServiceDefinition", AnnotationUse.DEFINITION)
              .flatMap(name -> AnnotationUse.find(registration.service(), name).stream())
              .anyMatch(use -> use.type("batchType").isPresent());
      if (provider.getKind() == ElementKind.ENUM && batched) {
        notes.add(
            "%s has a batch type, so its loader returns the very constants of %s, and after the migration classes that forward to them. To keep the constants, remove this annotation and register a batch that supplies %2$s.values()"
                .formatted(describe(registration.service()), describe(provider)));
      }
    }
    if (Conversion.wouldBeForwarded(provider)) {
      notes.add(Conversion.forwardingOf(provider));
    }
  }

  private void ofDefinition(TypeElement service, AnnotationUse use, AnnotationSource annotation) {
    if (annotation.value("mutability").isEmpty()) {
      if (callsReload(service, annotation.compilation())) {
        annotation
            .set("", "mutability", "dev.spindle.Mutability.CONCURRENT")
            .ifPresent(fix -> edits.addAll(fix.edits()));
      } else {
        notes.add(
            "The loader of %s has reload(), and after the migration has not. If other projects call it, set mutability = Mutability.CONCURRENT"
                .formatted(describe(service)));
      }
    }
    if (marks(service, "ServiceFilter")) {
      notes.add(
          "The loader of %s filters again at each get(), and after the migration only when it loads. If a filter's answer can change, call load(), or reset() before get()"
              .formatted(describe(service)));
    }
    if (marks(service, "ServiceId") && marks(service, "ServiceSorter")) {
      notes.add(
          "loadById of %s ignores the sorters, and after the migration returns the best of the providers with that id. If two share an id, give them different ones"
              .formatted(describe(service)));
    }
    if (service.getNestingKind().isNested() && !use.string("loaderName").isEmpty()) {
      ofNestedName(service, use, annotation);
    }
  }

  private void ofNestedName(TypeElement service, AnnotationUse use, AnnotationSource annotation) {
    String template = use.string("loaderName").replaceAll("\\s", "");
    String ours = NameTemplate.of(service, use, "loaderName").name().canonicalName();
    String theirs =
        template
            .replace("{{packageName}}", Declarations.packageOf(service))
            .replace("{{simpleName}}", service.getSimpleName())
            .replace("{{canonicalName}}", service.getQualifiedName())
            .replace("{{topLevelClassName}}", Declarations.topLevelOf(service).getSimpleName());
    if (template.contains("{{topLevelClassName}}")) {
      notes.add(
          "The loader of %s is %s.%s, and after the migration %s. Give each nested service a loaderName of its own, or none, and %s"
              .formatted(
                  describe(service),
                  theirs,
                  service.getSimpleName(),
                  ours,
                  OldAnnotations.CALLERS_MUST_FOLLOW));
    } else if (!theirs.equals(ours)) {
      annotation
          .set("", "loaderName", annotation.compilation().elements().getConstantExpression(theirs))
          .ifPresent(fix -> edits.addAll(fix.edits()));
    }
  }

  private static boolean marks(TypeElement service, String annotation) {
    return service.getEnclosedElements().stream()
        .anyMatch(member -> AnnotationUse.find(member, PREFIX + annotation).isPresent());
  }

  /** A loader is known by what its get() returns. */
  private static boolean callsReload(TypeElement service, JavacCompilation compilation) {
    return new Usages(compilation)
        .named("reload").stream()
            .filter(use -> compilation.isEditable(use.getCompilationUnit()))
            .map(use -> ASTHelpers.getSymbol(use.getLeaf()))
            .filter(ExecutableElement.class::isInstance)
            .flatMap(
                reload ->
                    ElementFilter.methodsIn(Declarations.classOf(reload).getEnclosedElements())
                        .stream())
            .anyMatch(
                method ->
                    method.getSimpleName().contentEquals("get")
                        && Hierarchy.mentions(
                            method.getReturnType(),
                            type -> Hierarchy.classOf(type).equals(Optional.of(service))));
  }
}
