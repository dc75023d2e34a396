package dev.spindle.checks.providers;

import static com.google.errorprone.BugPattern.SeverityLevel.ERROR;
import static com.google.errorprone.matchers.Description.NO_MATCH;
import static dev.spindle.model.Declarations.describe;

import com.google.errorprone.BugPattern;
import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.bugpatterns.BugChecker.ClassTreeMatcher;
import com.google.errorprone.matchers.Description;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.tools.javac.util.Options;
import dev.spindle.ServiceProvider;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.fix.AnnotationSource;
import dev.spindle.checks.report.Finding;
import dev.spindle.model.Provider;
import dev.spindle.model.Registration;
import dev.spindle.project.BuildOptions;
import dev.spindle.servicefiles.VersionedOutput;
import java.util.Optional;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "@ServiceProvider does nothing unless Spindle's annotation processor runs",
    severity = ERROR,
    linkType = BugPattern.LinkType.NONE)
public final class ServiceProviderUnregistered extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    JavacCompilation compilation = JavacCompilation.of(state);
    for (Registration registration : compilation.allRegistrationsIn(ASTHelpers.getSymbol(tree))) {
      if (registration.flaws().isEmpty() && isUnlisted(registration, compilation)) {
        new Finding(
                this,
                AnnotationSource.of(registration, compilation)
                    .map(AnnotationSource::path)
                    .orElse(state.getPath()),
                message(registration, compilation))
            .report(state);
      }
    }
    return NO_MATCH;
  }

  private static String message(Registration registration, JavacCompilation compilation) {
    String name = describe(registration.element());
    String consequence =
        ", so it is not in META-INF/services/%s and ServiceLoader will not find it"
            .formatted(compilation.binaryName(registration.service().orElseThrow()));
    ModuleSources module = compilation.moduleOf(registration.element());
    Optional<VersionedOutput> versioned = module.folders().versionedOutput();
    if (registration.unresolved()) {
      return "The service of "
          + name
          + " has methods whose types are not on the class path, and they cannot be forwarded"
          + consequence;
    }
    if (versioned.isPresent()) {
      return versioned
          .get()
          .explain(
              name,
              compilation.binaryName(registration.service().orElseThrow()),
              registration.providers().get(0).binaryName());
    }
    if (generatorRuns(compilation)
        && compilation
            .path(registration.element())
            .filter(path -> module.folders().isGenerated(path.getCompilationUnit()))
            .isPresent()) {
      return name
          + " was generated in the last round of annotation processing, whose classes no processor sees"
          + consequence
          + ". Have its processor write it in an earlier round, or list it in that file by hand";
    }
    return "Spindle's generator did not run on "
        + name
        + consequence
        + ". Put spindle-generator on the processor path, and look for -proc:none or a -processor list that leaves it out";
  }

  /** The checks bring it to the processor path. A build plugin has run it before them. */
  private static boolean generatorRuns(JavacCompilation compilation) {
    Options options = Options.instance(compilation.context());
    String named = options.get("-processor");
    return options.isSet("-A" + BuildOptions.CHECKS_FOLLOW + "=true")
        || (!options.isSet("-proc:none") && (named == null || named.contains("SpindleProcessor")));
  }

  private static boolean isUnlisted(Registration registration, JavacCompilation compilation) {
    ModuleSources module = compilation.moduleOf(registration.element());
    String service = compilation.binaryName(registration.service().orElseThrow());
    for (Provider provider : registration.providers()) {
      if (module.serviceFiles().allLack(service, provider.binaryName())
          && provider.forwarder().filter(it -> module.isHandWritten(it.name())).isEmpty()) {
        return module.folders().classOutput().isPresent();
      }
    }
    return false;
  }
}
