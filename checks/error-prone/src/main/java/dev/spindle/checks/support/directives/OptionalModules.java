package dev.spindle.checks.support.directives;

import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.model.Hierarchy;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.ModuleElement.RequiresDirective;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * The modules that one module can run without. On JDK 17 a {@code uses} or {@code provides} of such
 * a module's service keeps the JVM from starting when that module is absent.
 */
public final class OptionalModules {
  private final JavacCompilation compilation;
  private final Set<ModuleElement> optional = new HashSet<>();

  public static OptionalModules of(JavacCompilation compilation, ModuleSources module) {
    return compilation.sharedIn(
        module, OptionalModules.class, () -> new OptionalModules(compilation, module));
  }

  private OptionalModules(JavacCompilation compilation, ModuleSources module) {
    this.compilation = compilation;
    if (module.isNamed()) {
      Set<ModuleElement> certain = new HashSet<>();
      addWithRequired(module.element(), certain, directive -> !directive.isStatic());
      addWithRequired(module.element(), optional, directive -> true);
      optional.removeAll(certain);
    }
  }

  private void addWithRequired(
      ModuleElement module, Set<ModuleElement> all, Predicate<RequiresDirective> followed) {
    if (all.add(module)) {
      for (RequiresDirective directive : requiresOf(module)) {
        if (followed.test(directive)) {
          addWithRequired(directive.getDependency(), all, followed);
        }
      }
    }
  }

  /** An automatic module reads whatever is there, and makes sure of nothing. */
  private List<RequiresDirective> requiresOf(ModuleElement module) {
    return compilation.elements().isAutomaticModule(module)
        ? List.of()
        : ElementFilter.requiresIn(module.getDirectives());
  }

  /** The class's module, if that is optional. */
  public Optional<ModuleElement> holding(TypeElement type) {
    return Optional.ofNullable(compilation.elements().getModuleOf(type)).filter(optional::contains);
  }

  /** Whether the class has a supertype in an optional module. */
  public boolean areNeededBy(TypeElement type) {
    return Hierarchy.withSupertypes(type).stream()
        .anyMatch(supertype -> holding(supertype).isPresent());
  }
}
