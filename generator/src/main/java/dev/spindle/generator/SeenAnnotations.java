package dev.spindle.generator;

import dev.spindle.model.AnnotationUse;
import dev.spindle.model.OtherTool;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** The annotation types that this compilation has used so far. */
final class SeenAnnotations {
  private final Set<String> names = new HashSet<>();

  void add(Set<? extends TypeElement> annotations) {
    annotations.forEach(type -> names.add(type.getQualifiedName().toString()));
  }

  boolean hasDefinitions() {
    return names.contains(AnnotationUse.DEFINITION);
  }

  boolean hasProviders() {
    return names.contains(AnnotationUse.PROVIDER) || names.contains(AnnotationUse.PROVIDER_LIST);
  }

  /** Whether another processor is likely to write service files too. */
  boolean hasOtherRegistrations() {
    return names.stream().anyMatch(name -> OtherTool.registering(name).isPresent());
  }

  /** Whether Lombok runs, and has members to add that only the next round will show. */
  boolean hasLombok() {
    return names.stream().anyMatch(name -> name.startsWith("lombok."))
        && CompilerAccess.isOnProcessorPath("lombok/launch/AnnotationProcessorHider.class");
  }
}
