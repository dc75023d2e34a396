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
import dev.spindle.audit.evidence.Lookups;
import dev.spindle.audit.evidence.PlainProviders;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ListedClass;
import dev.spindle.checks.compilation.ProviderIndex;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.support.directives.Directives;
import dev.spindle.checks.support.forgotten.Candidate;
import dev.spindle.checks.support.forgotten.Registering;
import dev.spindle.checks.support.loads.Readers;
import dev.spindle.model.Definition;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Provider;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "A class that implements a service is only found once it is registered",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class ForgottenProvider extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    TypeElement type = ASTHelpers.getSymbol(tree);
    Candidate candidate = new Candidate(compilation, compilation.moduleOf(type), type);
    if (!candidate.isUnregistered()
        || !compilation.isEditable(state.getPath().getCompilationUnit())) {
      return NO_MATCH;
    }
    List<TypeElement> fitting =
        Hierarchy.withSupertypes(type).stream()
            .skip(1)
            .filter(service -> mayBeService(service, candidate) && candidate.fits(service))
            .toList();
    if (!fitting.isEmpty() && !candidate.isAccountedFor()) {
      fitting.stream()
          .filter(service -> isMeantFor(service, candidate) && !hasFaultyFile(service, candidate))
          .findFirst()
          .ifPresent(service -> report(service, candidate, state));
    }
    return NO_MATCH;
  }

  /** What can be told without reading the service's library. */
  private static boolean mayBeService(TypeElement service, Candidate candidate) {
    String name = candidate.compilation().binaryName(service);
    boolean hasSiblings = !candidate.siblingsFor(service).isEmpty();
    if (PlainProviders.isOfJdk(name)) {
      return hasSiblings
          ? Lookups.areMadeByJdkFor(name)
          : PlainProviders.isPluginOfJdk(name) && !candidate.module().folders().holdTests();
    }
    return hasSiblings
        || (!candidate.module().folders().holdTests()
            && (candidate.compilation().path(service).isEmpty() || isAskedFor(service, candidate)));
  }

  private static boolean isAskedFor(TypeElement service, Candidate candidate) {
    Readers readers = Readers.in(candidate.module(), candidate.compilation());
    return readers.sourcesAskFor(service) || readers.librariesAskFor(service);
  }

  private static boolean isMeantFor(TypeElement service, Candidate candidate) {
    String name = candidate.compilation().binaryName(service);
    if (!candidate.siblingsFor(service).isEmpty()) {
      return !candidate.hasOwnApi() || !candidate.canBeHandedOverAs(service);
    }
    if (PlainProviders.isOfJdk(name)) {
      return !name.equals("java.sql.Driver") || candidate.registersAsDriver();
    }
    // It may well be the fallback, which SingleFallbackNotExpected asks for.
    if (candidate
        .compilation()
        .definitionOf(service)
        .filter(Definition::lacksFallback)
        .isPresent()) {
      return false;
    }
    return isAskedFor(service, candidate) && !candidate.canBeHandedOverAs(service);
  }

  /** An entry or a file that is misspelt may be meant for this class, and has its own finding. */
  private static boolean hasFaultyFile(TypeElement service, Candidate candidate) {
    JavacCompilation compilation = candidate.compilation();
    return candidate.module().serviceFiles().all().stream()
        .filter(file -> file.name().equals(compilation.binaryName(service)))
        .flatMap(file -> file.lines().stream())
        .anyMatch(
            line ->
                candidate
                    .module()
                    .findClass(line.entry())
                    .filter(
                        listed ->
                            Hierarchy.isSubtype(listed, service)
                                && ListedClass.flawsOf(listed).isEmpty())
                    .isEmpty());
  }

  private void report(TypeElement service, Candidate candidate, VisitorState state) {
    List<TypeElement> siblings = candidate.siblingsFor(service);
    Registering registering = new Registering(candidate, service, state.getPath());
    Optional<Fix> directive = directiveFor(service, candidate);
    Optional<Fix> fix = directive.or(registering::annotation);
    boolean lists = fix.isEmpty() || (directive.isEmpty() && registering.prefersEntry());
    new Finding(
            this,
            state.getPath(),
            "%s implements %s%s, but is registered nowhere, so it will never be found. %s"
                .formatted(
                    describe(candidate.type()),
                    describe(service),
                    siblings.isEmpty() ? "" : ", as " + describe(siblings.get(0)) + " does",
                    lists ? registering.entryInWords() : fix.orElseThrow().title()))
        .identifiedBy(service.getQualifiedName().toString())
        .fix(fix)
        .repair(lists ? registering.entry() : Optional.empty())
        .report(state);
  }

  /** For a module that registers the service's providers in its declaration alone. */
  private static Optional<Fix> directiveFor(TypeElement service, Candidate candidate) {
    JavacCompilation compilation = candidate.compilation();
    ProviderIndex providers = candidate.module().providers();
    TypeElement type = candidate.type();
    Provider provider =
        new Provider(
            compilation.binaryName(type),
            type.getQualifiedName().toString(),
            Integer.MAX_VALUE,
            Optional.empty());
    return candidate
        .module()
        .declaration()
        .filter(
            unused ->
                !providers.of(service).isEmpty()
                    && providers.of(service).stream().noneMatch(providers::isOnClassPath))
        .flatMap(
            path ->
                new Directives(compilation, path)
                    .addProvides(service, List.of(provider), other -> 0))
        .map(Fix::asGuess);
  }
}
