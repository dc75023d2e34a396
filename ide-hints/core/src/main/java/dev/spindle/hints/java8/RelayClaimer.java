package dev.spindle.hints.java8;

import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims Spindle's annotations, so that {@code -Xlint:processing} has nothing to warn about. {@link
 * Relay} supports every annotation, and by claiming would starve other processors.
 */
@SupportedAnnotationTypes("dev.spindle.*")
public final class RelayClaimer extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // They are ours, and the relay has seen them.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return true;
  }
}
