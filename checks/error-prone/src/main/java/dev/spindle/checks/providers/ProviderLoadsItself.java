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
import com.sun.source.util.TreePath;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ProviderIndex.Registered;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.support.loads.SelfLoads;
import dev.spindle.model.Declarations;
import dev.spindle.model.Instantiation;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A provider must not load its own service while it is being made",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class ProviderLoadsItself extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    TypeElement type = ASTHelpers.getSymbol(tree);
    for (Registered provider : compilation.moduleOf(type).providers().in(type)) {

      if (!SelfLoads.arePossibleFor(provider.service(), compilation)) {
        continue;
      }
      makerOf(provider.element())
          .flatMap(maker -> SelfLoads.whileMaking(maker, provider, compilation))
          .ifPresentOrElse(
              load ->
                  report(
                      load,
                      provider,
                      "while it is being made, so ServiceLoader will make it again until the stack overflows",
                      state),
              () ->
                  SelfLoads.whileInitialising(type, provider, compilation)
                      .ifPresent(
                          load ->
                              report(
                                  load,
                                  provider,
                                  "in a static initialiser, so ServiceLoader will make it before its class is ready",
                                  state)));
    }
    return NO_MATCH;
  }

  private static Optional<ExecutableElement> makerOf(Element provider) {
    if (provider instanceof TypeElement type) {
      return Instantiation.providerMethod(type).or(() -> Declarations.noArgumentConstructor(type));
    }
    return provider instanceof ExecutableElement method ? Optional.of(method) : Optional.empty();
  }

  private void report(TreePath load, Registered provider, String consequence, VisitorState state) {
    boolean isWritten = JavacCompilation.of(state).textOf(load).isWritten(load.getLeaf());
    new Finding(
            this,
            isWritten ? load : state.getPath(),
            "%s loads its own service %s %s. Load it later, in a method"
                .formatted(describe(provider.element()), describe(provider.service()), consequence))
        .report(state);
  }
}
