package dev.spindle.checks.providers;
import dev.spindle.checks.support.ids.ConstantId;
import dev.spindle.checks.support.ids.IdReader;

import static com.google.errorprone.BugPattern.SeverityLevel.WARNING;
import static com.google.errorprone.matchers.Description.NO_MATCH;
import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.ClassTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.compilation.Compilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ProviderIndex.Registered;
import dev.spindle.model.Definition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "Of two providers with one id, a look-up finds only one",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceIdDuplicate extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  /** For each service, the first provider in the sources that has each id. */
  private static final class Owners {
    final Map<List<Object>, Map<String, Registered>> byService = new HashMap<>();
  }

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    Compilation compilation = Compilation.of(state);
    TypeElement type = ASTHelpers.getSymbol(tree);
    ModuleSources module = compilation.moduleOf(type);
    for (Registered provider : module.providers().in(type)) {
      Optional<Definition> definition = compilation.definitionOf(provider.service());
      Optional<ConstantId> id =
          definition.flatMap(found -> new IdReader(compilation).read(provider, found));
      if (id.isEmpty()) {
        continue;
      }
      Registered first = owners(definition.orElseThrow(), module, compilation).get(id.get().text());
      if (first != null && !first.element().equals(provider.element())) {
        new Finding(
                this,
                id.get().placeFor(provider, state),
                "%s has the id %s, as %s does, so a look-up by id will find only one of them"
                    .formatted(
                        describe(provider.element()),
                        compilation.elements().getConstantExpression(id.get().text()),
                        describe(first.element())))
            .about(provider.element())
            .about(first.element())
            .report(state);
      }
    }
    return NO_MATCH;
  }

  private static Map<String, Registered> owners(
      Definition definition, ModuleSources module, Compilation compilation) {
    return compilation
        .shared(Owners.class, Owners::new)
        .byService
        .computeIfAbsent(
            List.of(module, definition.service()),
            unused -> {
              Map<String, Registered> owners = new HashMap<>();
              for (Registered provider : module.providers().of(definition.service())) {
                new IdReader(compilation)
                    .read(provider, definition)
                    .ifPresent(id -> owners.putIfAbsent(id.text(), provider));
              }
              return owners;
            });
  }
}
