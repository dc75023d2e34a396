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
import dev.spindle.checks.compilation.ServiceFiles;
import dev.spindle.checks.report.Finding;
import dev.spindle.model.AnnotationUse;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import dev.spindle.model.Instantiation;
import dev.spindle.model.OtherTool;
import dev.spindle.project.OtherLanguages;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

@ServiceProvider(BugChecker.class)
@BugPattern(
    summary = "Another tool's provider annotation does nothing unless that tool's processor runs",
    severity = WARNING,
    linkType = BugPattern.LinkType.NONE)
public final class OtherProcessorNotRun extends BugChecker implements ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public Description matchClass(ClassTree tree, VisitorState state) {
    TypeElement type = ASTHelpers.getSymbol(tree);
    for (AnnotationMirror mirror : type.getAnnotationMirrors()) {
      OtherTool.registering(Hierarchy.nameOf(mirror.getAnnotationType()))
          .filter(
              tool ->
                  asksForEntry(new AnnotationUse(mirror))
                      && isUnlisted(type, new AnnotationUse(mirror), JavacCompilation.of(state)))
          .ifPresent(
              tool ->
                  new Finding(
                          this,
                          state.getPath(),
                          ("%s has @%s but is missing from its service file, so ServiceLoader will not find it. The annotation's processor did not run, and since JDK 23 javac runs none from the class path."
                                  + " Put %s in annotationProcessorPaths (Gradle: annotationProcessor), or set proc to full")
                              .formatted(
                                  describe(type),
                                  mirror.getAnnotationType().asElement().getSimpleName(),
                                  tool.processor()))
                      .report(state));
    }
    return NO_MATCH;
  }

  /** With a path, NetBeans writes a file elsewhere. */
  private static boolean asksForEntry(AnnotationUse annotation) {
    return annotation.string("path").isEmpty()
        && annotation.values("value").stream()
            .noneMatch(
                value ->
                    value instanceof AnnotationMirror inner
                        && !asksForEntry(new AnnotationUse(inner)));
  }

  /** kapt, and a pass for one release, leave their files where this compilation does not look. */
  private static boolean isUnlisted(
      TypeElement type, AnnotationUse annotation, JavacCompilation compilation) {
    ModuleSources module = compilation.moduleOf(type);
    return module.folders().classOutput().isPresent()
        && module.folders().versionedOutput().isEmpty()
        && !Declarations.isLocal(type)
        && Instantiation.providerMethod(type).isEmpty()
        && lacksEntry(type, annotation, compilation)
        && !OtherLanguages.hasKaptStubs(module.folders().classOutput().orElseThrow());
  }

  private static boolean lacksEntry(
      TypeElement type, AnnotationUse annotation, JavacCompilation compilation) {
    ServiceFiles files = compilation.moduleOf(type).serviceFiles();
    String name = compilation.binaryName(type);
    return !files.mayList(name)
        || annotation.values("value").stream()
            .flatMap(
                value ->
                    value instanceof TypeMirror named
                        ? Hierarchy.classOf(named).stream()
                        : Stream.empty())
            .anyMatch(
                service ->
                    Hierarchy.isSubtype(type, service)
                        && files.allLack(compilation.binaryName(service), name));
  }
}
