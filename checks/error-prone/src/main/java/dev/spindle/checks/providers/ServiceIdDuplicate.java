package dev.spindle.checks.providers;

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
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.ProviderIndex.Registered;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.support.ids.ConstantId;
import dev.spindle.checks.support.ids.ProviderIds;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "Of two providers with one id, a look-up finds only one",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceIdDuplicate extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    TypeElement type = ASTHelpers.getSymbol(tree);
    ModuleSources module = compilation.moduleOf(type);
    for (Registered provider : module.providers().in(type)) {
      ProviderIds ids = ProviderIds.of(compilation);
      Optional<ConstantId> id = ids.idOf(provider);
      if (id.isEmpty()) {
        continue;
      }
      Registered first = ids.ownerOf(id.get().text(), provider.service(), module).orElse(null);
      if (first != null && !first.element().equals(provider.element())) {
        new Finding(
                this,
                id.get().placeFor(provider, state),
                "%s has the id %s, as %s does, so a look-up by id will find only one of them"
                    .formatted(
                        describe(provider.element(), List.of(first.element())),
                        compilation.elements().getConstantExpression(id.get().text()),
                        describe(first.element(), List.of(provider.element()))))
            .about(provider.element())
            .about(first.element())
            .report(state);
      }
    }
    return NO_MATCH;
  }
}
