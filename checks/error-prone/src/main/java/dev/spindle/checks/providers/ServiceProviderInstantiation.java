package dev.spindle.checks.providers;

import static com.google.errorprone.BugPattern.SeverityLevel.ERROR;
import static com.google.errorprone.matchers.Description.NO_MATCH;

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
import dev.spindle.checks.fix.Mender;
import dev.spindle.checks.report.Finding;
import dev.spindle.checks.report.FlawReport;
import dev.spindle.checks.support.loads.Readers;
import dev.spindle.model.Declarations;
import dev.spindle.model.Flaw;
import dev.spindle.model.Forwarder;
import dev.spindle.model.Provider;
import dev.spindle.model.Registration;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "ServiceLoader must be able to make each provider",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceProviderInstantiation extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    List<Flaw> all = new ArrayList<>();
    for (Registration registration : compilation.registrationsIn(ASTHelpers.getSymbol(tree))) {
      if (!registration.flaws().isEmpty() && !Readers.acceptAnyClass(registration, compilation)) {
        all.addAll(registration.flaws());
      }
      for (Provider provider : registration.providers()) {
        provider
            .forwarder()
            .filter(forwarder -> isNameTaken(forwarder, compilation))
            .ifPresent(forwarder -> all.add(forwarder.nameTaken(registration.element())));
      }
    }
    for (List<Flaw> flaws : new FlawReport(this, state).select(all)) {
      Element site = flaws.get(0).site();
      new Finding(
              this,
              compilation.path(site).orElse(state.getPath()),
              FlawReport.causes(flaws)
                  + (Declarations.isLocal(site)
                      ? ", so it is in no service file and will never be found"
                      : ", so ServiceLoader cannot make this provider"))
          .fix(
              new Mender(compilation)
                  .mend(flaws)
                  .filter(fix -> fix.source().unit().equals(state.getPath().getCompilationUnit())))
          .report(state);
    }
    return NO_MATCH;
  }

  private static boolean isNameTaken(Forwarder forwarder, JavacCompilation compilation) {
    ModuleSources module = compilation.moduleOf(forwarder.member());
    return module.isHandWritten(forwarder.name())
        || module.providers().membersForwardedBy(forwarder.name()).size() > 1;
  }
}
