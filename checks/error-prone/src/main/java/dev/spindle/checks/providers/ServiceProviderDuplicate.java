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
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.report.Finding;
import dev.spindle.model.Provider;
import dev.spindle.model.Registration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A provider is registered only once for a service, however often it is annotated",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceProviderDuplicate extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    List<Registration> registrations = compilation.registrationsIn(ASTHelpers.getSymbol(tree));
    if (registrations.size() < 2) {
      return NO_MATCH;
    }
    Set<List<Object>> seen = new HashSet<>();
    // The generator keeps the lowest position, so that annotation stays.
    for (Registration registration :
        registrations.stream()
            .sorted(Comparator.comparingInt(it -> it.annotation().position()))
            .toList()) {
      boolean adds = registration.providers().isEmpty();
      for (Provider provider : registration.providers()) {
        adds |= seen.add(List.of(registration.service(), provider.binaryName()));
      }
      if (!adds) {
        Optional<AnnotationSource> annotation = AnnotationSource.of(registration, compilation);
        new Finding(
                this,
                annotation.map(AnnotationSource::path).orElse(state.getPath()),
                "%s is already a provider of %s, so this annotation has no effect and it is loaded once"
                    .formatted(
                        describe(registration.element()),
                        describe(registration.service().orElseThrow())))
            .fix(annotation.flatMap(AnnotationSource::remove))
            .report(state);
      }
    }
    return NO_MATCH;
  }
}
