package dev.spindle.checks.support.directives;

import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.VisitorState;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ProviderIndex.Registered;
import dev.spindle.checks.report.Suppression;
import dev.spindle.model.Declarations;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Finds the providers of a module that its declaration does not name. */
public record Unprovided(ModuleSources module, VisitorState state) {
  private static final int NAMES_SHOWN = 5;

  /**
   * A provider that cannot be made is left to its own check, since "provides" would not compile.
   */
  public boolean test(Registered provider) {
    JavacCompilation compilation = JavacCompilation.of(state);
    return provider.valid()
        && !module.providers().isProvided(provider)
        && compilation.moduleOf(provider.element()).equals(module)
        && compilation
            .path(Declarations.classOf(provider.element()))
            .filter(path -> !module.isGovernedByDeclaration(path.getCompilationUnit()))
            .isEmpty()
        && !new Suppression(Set.of("ModulePathMismatch", "all"), state).covers(provider.element());
  }

  /** The cause and the consequence. */
  public String explain(TypeElement service, List<Registered> missing) {
    List<Element> all = new ArrayList<>(List.of(service));
    module.providers().of(service).forEach(provider -> all.add(provider.element()));
    return "Module %s does not provide %s with %s%s, so ServiceLoader will not find %s on the module path"
        .formatted(
            module.element().getQualifiedName(),
            describe(service, all),
            missing.stream()
                .limit(NAMES_SHOWN)
                .map(provider -> describe(provider.element(), all))
                .collect(Collectors.joining(", ")),
            missing.size() > NAMES_SHOWN ? " and " + (missing.size() - NAMES_SHOWN) + " more" : "",
            missing.size() == 1 ? "it" : "them");
  }
}
