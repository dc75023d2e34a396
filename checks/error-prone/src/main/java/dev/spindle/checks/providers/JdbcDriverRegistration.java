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
import dev.spindle.checks.compilation.NameSearch;
import dev.spindle.checks.compilation.ProviderIndex.Registered;
import dev.spindle.checks.fix.Body;
import dev.spindle.checks.fix.Fix;
import dev.spindle.checks.fix.Names;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.support.jdbc.DriverStartup;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "DriverManager only finds the drivers that register themselves",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class JdbcDriverRegistration extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    TypeElement type = ASTHelpers.getSymbol(tree);
    for (Registered provider : compilation.moduleOf(type).providers().in(type)) {
      if (provider.service().getQualifiedName().contentEquals("java.sql.Driver")
          && Hierarchy.isSubtype(Declarations.valueType(provider.element()), provider.service())
          && !compilation.isOurs(state.getPath().getCompilationUnit())
          && !new DriverStartup(compilation).mayRegister(provider.element())) {
        new Finding(
                this,
                compilation.path(provider.element()).orElse(state.getPath()),
                ("%s does not call DriverManager.registerDriver when it is loaded. DriverManager"
                        + " discards what ServiceLoader gives it, so it will never find this driver")
                    .formatted(describe(provider.element())))
            .fix(
                provider.element().equals(type)
                    ? addBlock(type, state)
                        .map(fix -> fix.asGuessIf(isRegisteredByHand(type, compilation)))
                    : Optional.empty())
            .report(state);
      }
    }
    return NO_MATCH;
  }

  /** A block would register it a second time, or against the will of whoever commented one out. */
  private static boolean isRegisteredByHand(TypeElement type, JavacCompilation compilation) {
    return new NameSearch(compilation, compilation.moduleOf(type)).takeUp(type)
        || compilation
            .path(type)
            .filter(path -> compilation.textOf(path).text().contains("registerDriver"))
            .isPresent();
  }

  /** At the end of the class, where all its static fields have their values. */
  private static Optional<Fix> addBlock(TypeElement type, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    SourceText source = compilation.textOf(state.getPath());
    Optional<Body> body = Body.of(source, (ClassTree) state.getPath().getLeaf());
    if (body.isEmpty()
        || Declarations.isAbstract(type)
        || Declarations.isInner(type)
        || Declarations.noArgumentConstructor(type)
            .filter(JdbcDriverRegistration::throwsOnlySql)
            .isEmpty()) {
      return Optional.empty();
    }
    Fix fix = new Fix("Register the driver in a static block", source);
    Names names = new Names(compilation, state.getPath());
    body.get()
        .appendMember(
            fix,
            """
            static {
            \ttry {
            \t\t%s.registerDriver(new %s%s());
            \t} catch (%s e) {
            \t\tthrow new ExceptionInInitializerError(e);
            \t}
            }"""
                .formatted(
                    names.imported("java.sql.DriverManager", fix),
                    type.getSimpleName(),
                    type.getTypeParameters().isEmpty() ? "" : "<>",
                    names.imported("java.sql.SQLException", fix)));
    return Optional.of(fix);
  }

  private static boolean throwsOnlySql(ExecutableElement constructor) {
    return constructor.getThrownTypes().stream()
        .allMatch(
            type ->
                !Declarations.isChecked(type)
                    || Hierarchy.isSubtype(type, "java.sql.SQLException"));
  }
}
