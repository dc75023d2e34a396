package dev.spindle.checks.modules;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;
import static com.google.errorprone.matchers.Description.NO_MATCH;
import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.ClassTreeMatcher;
import com.google.errorprone.bugpatterns.BugChecker.CompilationUnitTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ProviderIndex.Registered;
import dev.spindle.checks.compilation.SwitchedOff;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Modifiers;
import dev.spindle.checks.fix.Names;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.support.directives.Directives;
import dev.spindle.checks.support.directives.OptionalModules;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.AnnotationUse;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Instantiation;
import dev.spindle.model.OtherTool;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary =
        "On the class path, ServiceLoader ignores module-info.java and only reads service files",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class ClassPathMismatch extends BugChecker
    implements ClassTreeMatcher, CompilationUnitTreeMatcher {
  private static final long serialVersionUID = 1L;

  /** A declaration that is compiled apart from its classes has to speak for them. */
  @Override
  public Description matchCompilationUnit(CompilationUnitTree unit, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    ModuleSources module = compilation.moduleOf(unit);
    TreePath declaration = module.declarationIn(unit).orElse(null);
    if (declaration == null || module.earlierClasses().folders().isEmpty()) {
      return NO_MATCH;
    }
    for (TypeElement service : module.providers().services()) {
      for (Registered provider : module.providers().of(service)) {
        if (provider.element() instanceof TypeElement type
            && compilation.path(type).isEmpty()
            && isOnlyProvided(provider, type, module)
            && Instantiation.providerMethod(type).isEmpty()) {
          new Finding(
                  this,
                  new Directives(compilation, declaration).placeOfProvides(service),
                  message(
                      type,
                      List.of(service),
                      "; annotate it, or list it in META-INF/services/"
                          + compilation.binaryName(service)))
              .report(state);
        }
      }
    }
    return NO_MATCH;
  }

  private static String message(TypeElement type, List<TypeElement> services, String cure) {
    return "%s provides %s in module-info.java only, so ServiceLoader will not find it on the class path%s"
        .formatted(describe(type, services), describe(services), cure);
  }

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    TypeElement type = ASTHelpers.getSymbol(tree);
    ModuleSources module = compilation.moduleOf(type);
    if (!module.isGovernedByDeclaration(state.getPath().getCompilationUnit())) {
      return NO_MATCH;
    }
    List<TypeElement> services =
        module.providers().in(type).stream()
            .filter(provider -> isOnlyProvided(provider, type, module))
            .map(Registered::service)
            .toList();
    if (services.isEmpty()
        || hasOtherAnnotation(type, compilation)
        || SwitchedOff.in(module, compilation).hasEntryFor(type)) {
      return NO_MATCH;
    }
    boolean seesSpindle = module.seesSpindle();
    new Finding(
            this,
            state.getPath(),
            message(
                type,
                services,
                seesSpindle
                    ? ""
                    : "; list it in META-INF/services/%s, or require dev.spindle and annotate it"
                        .formatted(compilation.binaryName(services.get(0)))))
        .fix(
            seesSpindle && !needsOptionalModule(type, module, compilation)
                ? annotate(type, services, state)
                : Optional.empty())
        .report(state);
    return NO_MATCH;
  }

  private static boolean isOnlyProvided(
      Registered provider, TypeElement type, ModuleSources module) {
    // With provider(), the class path gets a forwarding class where the directive names the class.
    return provider.element().equals(type)
        && !module.providers().isFactoryOfListed(provider.service(), type)
        && module.providers().in(type).stream()
            .filter(other -> other.service().equals(provider.service()) && other.isNamedBy(type))
            .noneMatch(module.providers()::isOnClassPath);
  }

  /** Once listed, it would make the load fail on a class path without that module. */
  private static boolean needsOptionalModule(
      TypeElement type, ModuleSources module, JavacCompilation compilation) {
    OptionalModules optional = OptionalModules.of(compilation, module);
    return module.providers().in(type).stream()
        .anyMatch(
            provider ->
                optional.holding(provider.service()).isEmpty() && optional.areNeededBy(type));
  }

  /** Another tool's annotation, or one of ours whose service another check has yet to settle. */
  private static boolean hasOtherAnnotation(TypeElement type, JavacCompilation compilation) {
    return type.getAnnotationMirrors().stream()
            .anyMatch(
                mirror ->
                    OtherTool.registering(Hierarchy.nameOf(mirror.getAnnotationType())).isPresent())
        || compilation.registrationsIn(type).stream()
            .anyMatch(
                registration ->
                    registration.element().equals(type) && !registration.flaws().isEmpty());
  }

  private static Optional<Fix> annotate(
      TypeElement type, List<TypeElement> services, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    SourceText source = compilation.textOf(state.getPath());
    if (!source.isWritten(state.getPath().getLeaf())
        || !services.stream()
            .allMatch(service -> compilation.providerReader().canProvide(type, service))) {
      return Optional.empty();
    }
    Fix fix = new Fix("Add @ServiceProvider", source);
    Names names = Names.around(compilation, state.getPath());
    String annotation = "@" + names.imported(AnnotationUse.PROVIDER, fix);
    Modifiers modifiers = new Modifiers(source, state.getPath().getLeaf());
    services.forEach(
        service -> fix.with(modifiers.annotate(annotation + "(" + names.of(service) + ".class)")));
    return Optional.of(fix);
  }
}
