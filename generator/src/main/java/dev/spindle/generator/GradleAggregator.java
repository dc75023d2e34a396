package dev.spindle.generator;

import dev.spindle.model.AnnotationUse;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * Keeps Gradle's compilation incremental, and does nothing elsewhere. Gradle recompiles everything
 * for an aggregating processor that supports "*", as {@link SpindleProcessor} must. So that one is
 * isolating, and writes what comes from several classes with this one's Filer.
 */
public final class GradleAggregator extends AbstractProcessor {
  /** Each processor has its own environment, but those of a compilation share their Elements. */
  private static final Map<Elements, Filer> FILERS = new ConcurrentHashMap<>();

  static boolean isGradles(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith("org.gradle.");
  }

  /** Present under Gradle, unless {@code -processor} leaves this one out or names it later. */
  static Optional<Filer> takeFiler(ProcessingEnvironment environment) {
    return Optional.ofNullable(FILERS.remove(environment.getElementUtils()));
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    if (isGradles(environment)) {
      FILERS.put(environment.getElementUtils(), environment.getFiler());
    }
  }

  /** Gradle shows each class that has one of these to every later compilation. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(AnnotationUse.DEFINITION, AnnotationUse.PROVIDER, AnnotationUse.PROVIDER_LIST);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
