package dev.spindle.generator;

import dev.spindle.generator.ide.IdeBuilder;
import dev.spindle.generator.registry.HandWritten;
import dev.spindle.generator.registry.OutputFolder;
import dev.spindle.model.Flaw;
import dev.spindle.project.BuildOptions;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The compiler, as the generator of one module uses it. */
final class CompilerAccess {
  final ProcessingEnvironment environment;
  final Optional<JavacAccess> javac;
  final Optional<IdeBuilder> ide;
  final Messages messages;
  final GenerationObserver observer;
  final Set<String> compiledByEclipse = new LinkedHashSet<>();

  /** What the Filer needs before a name, which is nothing unless several modules are compiled. */
  final String filerPrefix;

  /** Whether the environment's own Filer takes only files that come from one class. */
  final boolean isIsolating;

  /** Whether to name a resource's origins. An IDE would delete the whole file when one changes. */
  final boolean takesResourceOrigins;

  private final Filer aggregatingFiler;
  private final String moduleName;

  CompilerAccess(
      ProcessingEnvironment environment,
      Optional<Filer> aggregatingFiler,
      String moduleName,
      GenerationObserver observer) {
    this.environment = environment;
    this.observer = observer;
    this.isIsolating = aggregatingFiler.isPresent();
    this.aggregatingFiler = aggregatingFiler.orElse(environment.getFiler());
    this.moduleName = moduleName;
    // Build tools wrap the environment, but not this.
    boolean isJavac = elements().getClass().getName().startsWith("com.sun.tools.javac.");
    this.javac = isJavac ? JavacAccess.of(environment) : Optional.empty();
    this.ide = IdeBuilder.of(environment.getFiler());
    this.takesResourceOrigins = isJavac && ide.isEmpty();
    this.messages =
        new Messages(
            this,
            isSet(BuildOptions.CHECKS_FOLLOW)
                || (isJavac && isOnProcessorPath("dev/spindle/checks/package-info.class")));
    this.filerPrefix = moduleName.isEmpty() || filerInfersModule() ? "" : moduleName + "/";
  }

  static boolean isOnProcessorPath(String resource) {
    return CompilerAccess.class.getResource("/" + resource) != null;
  }

  boolean isSet(String option) {
    return Boolean.parseBoolean(environment.getOptions().get(option));
  }

  boolean isEclipse() {
    return ide.equals(Optional.of(IdeBuilder.ECLIPSE));
  }

  HandWritten handWritten() {
    return new HandWritten(
        Objects.requireNonNullElse(
            environment.getOptions().get(BuildOptions.RESOURCE_FOLDERS),
            isEclipse() ? HandWritten.OF_MAVEN : ""),
        isEclipse() && isSet(BuildOptions.MERGES_RESOURCES));
  }

  /** Eclipse's builder needs to know them, for its messages and for names that are taken. */
  void noteCompiled(List<TypeElement> topLevels) {
    if (isEclipse()) {
      topLevels.forEach(type -> compiledByEclipse.add(type.getQualifiedName().toString()));
    }
  }

  Elements elements() {
    return environment.getElementUtils();
  }

  /** The module, or null below release 9. */
  @Nullable ModuleElement module() {
    return elements().getModuleElement(moduleName);
  }

  Optional<TypeElement> findType(String qualifiedName) {
    ModuleElement module = module();
    return Optional.ofNullable(
        module == null
            ? elements().getTypeElement(qualifiedName)
            : elements().getTypeElement(module, qualifiedName));
  }

  Filer filerFor(List<Element> origins) {
    return origins.size() == 1 ? environment.getFiler() : aggregatingFiler;
  }

  OutputFolder folder(StandardLocation location, boolean shared) {
    return new OutputFolder(aggregatingFiler, location, filerPrefix, shared);
  }

  void report(Flaw flaw) {
    observer.metFlaw(flaw);
    messages.report(flaw);
  }

  /** Reports a failure that no check can see. */
  void fail(String message) {
    observer.failed(message);
    messages.fail(message);
  }

  private boolean filerInfersModule() {
    try {
      environment.getFiler().getResource(StandardLocation.CLASS_OUTPUT, "", "spindle");
      return true;
    } catch (FilerException severalModules) {
      return false;
    } catch (IOException missing) {
      return true;
    }
  }
}
