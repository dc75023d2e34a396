package dev.spindle.generator;

import dev.spindle.project.BuildOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;

/** Generates service files, loaders and forwarding classes. */
public final class SpindleProcessor extends AbstractProcessor {
  private final Map<String, ModuleGenerator> modules = new LinkedHashMap<>();
  private final SeenAnnotations seen = new SeenAnnotations();
  private Optional<Filer> aggregatingFiler = Optional.empty();
  private final GenerationObserver observer;

  public SpindleProcessor() {
    this(new GenerationObserver() {});
  }

  public SpindleProcessor(GenerationObserver observer) {
    this.observer = observer;
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    aggregatingFiler = GradleAggregator.takeFiler(environment);
  }

  /** Everything: when the last annotation is removed, its entry still has to go. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  /** The last tells Gradle and kapt what kind of processor this is. */
  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(
        BuildOptions.CHECK_LEVELS,
        BuildOptions.CHECKS_FOLLOW,
        BuildOptions.RESOURCE_FOLDERS,
        BuildOptions.MARKS_FLAWS,
        BuildOptions.MERGES_RESOURCES,
        aggregatingFiler.isPresent()
            ? "org.gradle.annotation.processing.isolating"
            : "org.gradle.annotation.processing.aggregating");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    seen.add(annotations);
    Map<ModuleGenerator, List<TypeElement>> roots = new LinkedHashMap<>();
    for (Element root : round.getRootElements()) {
      List<TypeElement> types = roots.computeIfAbsent(moduleOf(root), unused -> new ArrayList<>());
      if (root instanceof TypeElement type) {
        types.add(type);
      }
    }
    for (ModuleGenerator module : modules.values()) {
      module.round(roots.getOrDefault(module, List.of()), round.processingOver());
    }
    return false;
  }

  private ModuleGenerator moduleOf(Element root) {
    ModuleElement module = processingEnv.getElementUtils().getModuleOf(root);
    return modules.computeIfAbsent(
        module == null ? "" : module.getQualifiedName().toString(),
        name ->
            new ModuleGenerator(
                new CompilerAccess(processingEnv, aggregatingFiler, name, observer), seen));
  }
}
